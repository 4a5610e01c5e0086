package kz.esep.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses one release as other teams would. */
class ConsumersIT {
    @TempDir
    Path folder;

    @Test
    void theReadmesProgramNeedsOnlyTheFormatJars() throws IOException, InterruptedException {
        Consumer example = Release.shared().consumer(Path.of("src/test/java/example/Example.java"), pom -> pom);
        assertThat(example.libraries())
                .contains("esep-core-1.2.0.jar")
                .doesNotContainPattern("fastexcel|poi-|pdfbox|openhtmltopdf|sqlite|picocli|jupiter|xml-apis|beanutils");
        assertThat(example.run(Sample.path("cnt.xml"), folder))
                .contains("«Алтын Өріс» АҚ", "KZKD00001277 47890.15", "XML24ALTYN36.xml");
    }
}
