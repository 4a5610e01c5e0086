package kz.esep.core.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import kz.esep.core.support.AtomicFile;
import kz.esep.core.support.Spool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void leavesNothingUnlessCommitted() throws IOException {
        try (AtomicFile file = AtomicFile.beside(folder.resolve("a"))) {
            file.stream().write(new byte[200_000]);
            assertThat(folder.resolve("a")).doesNotExist();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void replacesOnlyWhenAsked() throws IOException {
        Path target = Files.writeString(folder.resolve("a"), "old");
        try (AtomicFile file = AtomicFile.beside(target)) {
            file.stream().write('x');
            assertThatThrownBy(file::commitAsNew).isInstanceOf(FileAlreadyExistsException.class);
        }
        assertThat(target).hasContent("old");
        try (AtomicFile file = AtomicFile.beside(target)) {
            file.stream().write('x');
            file.commit();
        }
        assertThat(target).hasContent("x");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aSpoolGivesBackMoreThanItKeepsInMemoryAsOftenAsAsked() throws IOException {
        byte[] bytes = new byte[2_500_000];
        new Random(1).nextBytes(bytes);
        try (var spool = new Spool()) {
            new ByteArrayInputStream(bytes).transferTo(spool);
            spool.write(7);
            for (int i = 0; i < 2; i++) {
                assertThat(spool.replay().readAllBytes())
                        .hasSize(bytes.length + 1)
                        .startsWith(bytes)
                        .endsWith(7);
            }
        }
    }
}
