package kz.esep.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InboxTest extends OnBothDatabases {
    private Instant now = Instant.now();
    private Path arrivals;
    private Inbox inbox;

    @BeforeEach
    void makeAnInbox() throws IOException {
        arrivals = Files.createDirectories(folder.resolve("inbox"));
        archive.prepare();
        inbox = new Inbox(archive, arrivals, ((InstantSource) () -> now).withZone(ZoneOffset.UTC));
    }

    private List<Loaded.Outcome> after(int seconds) throws IOException {
        now = now.plusSeconds(seconds);
        List<Loaded.Outcome> outcomes = new ArrayList<>();
        inbox.look(loaded -> outcomes.add(loaded.outcome()));
        return outcomes;
    }

    @Test
    void aFileIsTakenOnceWhenItsWriterHasFinished() throws IOException {
        Path file = Files.writeString(arrivals.resolve("fin.xml"), FIN.text().substring(0, 700));
        Files.write(arrivals.resolve("cnt.xml.part"), CNT.bytes());
        assertThat(after(0)).isEmpty();
        assertThat(after(5)).isEmpty();

        Files.write(file, FIN.bytes());
        assertThat(after(1)).isEmpty();
        assertThat(after(3)).containsExactly(Loaded.Outcome.NEW);
        assertThat(after(60)).isEmpty();
        assertThat(file).hasBinaryContent(FIN.bytes());

        makeAnInbox();
        assertThat(after(0)).isEmpty();
        assertThat(after(3)).isEmpty();
        assertThat(archive.list(DAY, DAY)).hasSize(1);
    }

    @Test
    void aFileThatStaysBrokenIsRefusedUntilItsRestComes() throws IOException {
        Path file = Files.writeString(arrivals.resolve("fin.xml"), FIN.text().substring(0, 700));
        after(0);
        assertThat(after(5)).isEmpty();
        assertThat(after(15)).containsExactly(Loaded.Outcome.REFUSED);

        Files.write(file, FIN.bytes());
        after(1);
        assertThat(after(3)).containsExactly(Loaded.Outcome.NEW);
        assertThat(archive.day(DAY).attention()).isEmpty();
    }

    @Test
    void aFolderThatHasGoneIsAnError() throws IOException {
        Files.delete(arrivals);
        assertThatThrownBy(() -> after(1)).hasMessageContaining("cannot be reached");
        assertThatThrownBy(() -> Inbox.of(archive, arrivals)).isInstanceOf(ArchiveException.class);
    }
}
