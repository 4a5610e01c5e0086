package kz.esep.owner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SampleCommandTest {
    private final StringWriter said = new StringWriter();

    private byte[] sample(int status, String arguments) {
        var document = new ByteArrayOutputStream();
        var out = new PrintWriter(said, true);
        var project = new Checkout(Path.of(System.getProperty("esep.root")));
        assertThat(Main.run(project, out, out, document, ("sample " + arguments).split(" ", -1)))
                .as("%s", said)
                .isEqualTo(status);
        return document.toByteArray();
    }

    @Test
    void theSeedAndTheDayDecideTheDocument() {
        byte[] first = sample(0, "cnt --seed 7 --today 2031-03-12");
        assertThat(new String(first, UTF_8)).contains("<CNT>", "2031-");
        assertThat(sample(0, "CNT --today 2031-03-12 --seed 7")).isEqualTo(first);
        assertThat(sample(0, "cnt --seed 8 --today 2031-03-12")).isNotEqualTo(first);
        assertThat(said.toString()).isEmpty();
    }

    @Test
    void anOrderGoesOutInItsOwnEncoding() {
        byte[] order = sample(0, "pp61b --today 2031-03-12");
        assertThat(new String(order, Charset.forName("windows-1251")))
                .containsIgnoringCase("windows-1251")
                .containsPattern("[а-яА-Я]{2}");
        assertThat(new String(order, UTF_8)).contains("\uFFFD");
    }

    @Test
    void anUnknownFormatIsAnsweredWithTheKnownOnes() {
        assertThat(sample(2, "swift")).isEmpty();
        assertThat(said.toString()).contains("there is no format swift", "CNT", "PP61B");
    }
}
