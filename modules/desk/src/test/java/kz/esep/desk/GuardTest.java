package kz.esep.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.BindException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import kz.esep.core.Formats;
import kz.esep.desk.internal.work.Workspace;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest extends Served {
    private String host() {
        return "Host: " + desk.address().getAuthority();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /",
                "GET /desk.css",
                "GET /ledger",
                "POST /reports",
                "OPTIONS /",
                "HEAD /",
                "TRACE /",
                "BREW /",
                "GET /0123456789abcdef0123456789abcdef/"
            })
    void withoutTheKeyEveryRequestIsForbiddenAndLearnsNothing(String request) throws IOException {
        assertThat(client.raw(request + " HTTP/1.1", host()))
                .startsWith("HTTP/1.1 403")
                .doesNotContain(desk.address().getPath());
    }

    @Test
    void anotherHostOrOriginIsRefused() throws IOException {
        String request = "GET " + desk.address().getPath() + " HTTP/1.1";
        assertThat(client.raw(request, host()))
                .startsWith("HTTP/1.1 200")
                .contains("Content-Security-Policy: default-src 'none'");
        assertThat(client.raw(request, "Host: bank.example:" + desk.address().getPort()))
                .startsWith("HTTP/1.1 403");
        for (String origin : List.of("https://bank.example", "null", "http://127.0.0.1:1")) {
            assertThat(client.raw(request, host(), "Origin: " + origin)).startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void aChangeNeedsAPostWithTheToken() throws IOException, InterruptedException {
        assertThat(client.post("reports", Map.of("token", "guess", "cnt.xml", "<a/>"))
                        .statusCode())
                .isEqualTo(403);
        assertThat(client.get("reports").statusCode()).isEqualTo(404);
        assertThat(client.get("").body()).doesNotContain("cnt.xml");
    }

    @Test
    void tooMuchIsRefusedWithTheLimit() throws IOException, InterruptedException {
        assertThat(client.raw(
                        "POST " + desk.address().getPath() + "reports HTTP/1.1",
                        host(),
                        "Content-Type: multipart/form-data; boundary=B",
                        "Content-Length: 2000000000"))
                .startsWith("HTTP/1.1 413")
                .contains("1024 MB");
        assertThat(client.post(
                                "reports",
                                IntStream.rangeClosed(0, 500).boxed().collect(toMap(i -> i + ".xml", i -> "<a/>")))
                        .statusCode())
                .isEqualTo(413);
        assertThat(client.post("orders/XML24/rows", Map.of("rows", "x".repeat(5 << 20)))
                        .statusCode())
                .isEqualTo(413);
    }

    @Test
    void aNameIsNoPathAndAnUploadGoesWithTheDesk() throws IOException, InterruptedException {
        String content = Sample.named("cnt.xml").text() + "<!--" + UUID.randomUUID() + "-->";
        HttpResponse<String> page = client.post("reports", Map.of("../../.." + folder + "/escaped.xml", content));
        assertThat(page.body()).contains("escaped.xml");
        assertThat(folder.toFile().list()).containsExactly("archive.db");
        assertThat(client.get("reports/1/download/csv")
                        .headers()
                        .firstValue("Content-Disposition")
                        .orElseThrow())
                .startsWith("attachment; filename=\"escaped.csv\"");

        List<Path> copies = uploads(content);
        assertThat(copies).hasSize(1);
        desk.close();
        assertThat(copies.get(0).getParent().getParent()).doesNotExist();
    }

    private static List<Path> uploads(String content) throws IOException {
        List<Path> found = new ArrayList<>();
        for (File workspace : new File(System.getProperty("java.io.tmpdir"))
                .listFiles((parent, name) -> name.startsWith("esep-desk-"))) {
            for (File upload : requireNonNullElse(workspace.listFiles(), new File[0])) {
                Path file = upload.toPath().resolve("content");
                if (file.toFile().length() == content.getBytes(UTF_8).length
                        && Files.readString(file).equals(content)) {
                    found.add(file);
                }
            }
        }
        return found;
    }

    @Test
    void theNextDeskSweepsUpAfterAKilledOne() throws IOException {
        Path killed = Files.createDirectory(folder.resolve("esep-desk-1"));
        Files.createFile(killed.resolve("lock"));
        try (Workspace running = Workspace.in(folder);
                Workspace next = Workspace.in(folder)) {
            assertThat(folder.toFile().listFiles())
                    .containsExactlyInAnyOrder(
                            running.folder().toFile(), next.folder().toFile());
        }
    }

    @Test
    void aTakenPortIsAnError() {
        assertThatThrownBy(() -> Desk.start(
                        new Desk.Options(desk.address().getPort(), Formats.installed(), ledger(), folder, null)))
                .isInstanceOf(BindException.class);
    }
}
