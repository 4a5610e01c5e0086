package kz.esep.orders;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static kz.esep.kase.derivatives.KaseDerivatives.XML24;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.Result;
import kz.esep.orders.internal.Issuing;
import kz.esep.testkit.PostgresServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The server stops, or the connection breaks, in the middle of a run. */
@Tag("processes")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OutagesTest {
    private PostgresServer server;
    private Desk direct;
    private Desk withApproval;
    private int amount;

    @BeforeAll
    void startAServerOfItsOwn(@TempDir Path folder) throws IOException, SQLException {
        server = new PostgresServer(false);
        direct = new Desk(Files.createDirectory(folder.resolve("direct")), server.newDatabase());
        withApproval = new Desk(Files.createDirectory(folder.resolve("approval")), server.newDatabase());
        direct.ledger().init(false);
        withApproval.ledger().init(true);
        server.addStaff();
    }

    @AfterAll
    void stopIt() {
        server.close();
    }

    static Stream<Arguments> steps() {
        return Stream.of(Issuing.Step.values())
                .flatMap(step -> Stream.of(Arguments.of(step, false), Arguments.of(step, true)));
    }

    @ParameterizedTest
    @MethodSource("steps")
    void afterAStopAtAnyStepEachOrderGoesOutOnce(Issuing.Step fatal, boolean approval) throws IOException {
        Desk clerk = (approval ? withApproval : direct).as("clerk1");
        Desk writer = approval ? clerk.as("approver1") : clerk;
        int before = clerk.files().size();
        int[] amounts = {++amount, ++amount, ++amount};
        Long batch = approval
                ? clerk.issuing(step -> {})
                        .run(Desk.request(IntStream.of(amounts)))
                        .orElseThrow()
                        .waiting()
                : null;
        var stopped = new AtomicBoolean();
        Consumer<Issuing.Step> stopping = step -> {
            if (step == fatal && !stopped.getAndSet(true)) {
                assertThatCode(server::crash).doesNotThrowAnyException();
            }
        };
        assertThatThrownBy(() -> {
                    if (approval) {
                        writer.approving(stopping)
                                .approve(writer.issuer().approvals().review(batch));
                    } else {
                        writer.issuing(stopping).run(Desk.request(IntStream.of(amounts)));
                    }
                })
                .isInstanceOf(LedgerException.class);
        int present = clerk.files().size() - before;
        assertThat(present).isEqualTo(fatal == Issuing.Step.MARKED ? 3 : fatal == Issuing.Step.FILE_PUBLISHED ? 1 : 0);
        assertThatThrownBy(() -> clerk.issuer().create(XML24, Desk.table(",,9000")))
                .hasMessageContaining("cannot be reached");
        server.start();

        boolean recorded = fatal.compareTo(Issuing.Step.COMMITTED) >= 0;
        List<Unfinished> left = writer.ledger().unfinished();
        assertThat(left).hasSize(recorded ? 3 : 0);
        Result<Batch> again =
                approval ? writer.approve(batch) : writer.issuer().create(XML24, Desk.transfers(IntStream.of(amounts)));
        assertThat(again.isValid()).isEqualTo(!recorded);
        var answer = new Recovery.Answer(left, null, Recovery.Rest.WRITE);
        assertThat(clerk.as("clerk2").issuer().recoverIntoOwnFolders(answer).written())
                .as("the folder may be another computer's")
                .isEmpty();
        assertThat(writer.issuer().recoverIntoOwnFolders(answer).written()).hasSize(recorded ? 3 - present : 0);
        assertThat(clerk.files()).hasSize(before + 3);
        assertThat(clerk.ledger().entries()).allMatch(LedgerEntry::written).hasSameSizeAs(clerk.files());
    }

    @Test
    void aCommitWhoseAnswerIsLostWritesNoFileAndIsFoundAsAfterACrash(@TempDir Path folder) throws Exception {
        Desk clerk = Desk.shared(folder, false);
        int port = URI.create(clerk.location()).getPort();
        try (var relay = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            var cutting = new FutureTask<Void>(() -> passOnUpToTheCommit(relay, port));
            new Thread(cutting).start();
            var cutOff = new Desk(folder, clerk.location().replace(":" + port, ":" + relay.getLocalPort()));
            assertThatThrownBy(() -> cutOff.issuer().create(XML24, Desk.table("1,,1")))
                    .hasMessageContainingAll("may or may not be recorded", "ledger recover");
            cutting.get();
        }
        assertThat(clerk.files()).isEmpty();
        assertThat(Desk.said(clerk.issuer().create(XML24, Desk.table(",,1"))))
                .containsExactly("warning MAYBE-UNWRITTEN", "error DUPLICATE");
    }

    /** The server gets the commit, and its answer never reaches the client. */
    private static Void passOnUpToTheCommit(ServerSocket relay, int port) throws IOException {
        try (Socket client = relay.accept();
                var database = new Socket(InetAddress.getLoopbackAddress(), port)) {
            var questions = new FutureTask<>(() -> client.getInputStream().transferTo(database.getOutputStream()));
            new Thread(questions).start();
            byte[] answer = new byte[1 << 16];
            while (true) {
                int length = database.getInputStream().read(answer);
                if (new String(answer, 0, length, ISO_8859_1).contains("COMMIT")) {
                    return null;
                }
                client.getOutputStream().write(answer, 0, length);
            }
        }
    }
}
