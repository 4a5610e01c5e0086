package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** A Maven repository on the loopback address that demands a password for every request. */
final class HttpRepository implements AutoCloseable {
    static final String USER = "publisher";

    final String password = UUID.randomUUID().toString();
    final Map<String, byte[]> files = new ConcurrentHashMap<>();
    final AtomicInteger uploads = new AtomicInteger();

    /** Whether a reader without credentials is told that there is no such file, as some repositories do. */
    volatile boolean hidesFromStrangers;

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    HttpRepository() throws IOException {
        server.createContext("/", this::handle);
        server.start();
    }

    /** Returns another repository, which starts with the same files. */
    HttpRepository copy() throws IOException {
        var copy = new HttpRepository();
        copy.files.putAll(files);
        return copy;
    }

    String url() {
        return "http://localhost:" + server.getAddress().getPort() + "/releases";
    }

    byte[] file(String artifactId, String version, String ending) {
        String path = "/releases/kz/esep/" + artifactId + "/" + version + "/" + artifactId + "-" + version + ending;
        assertThat(files.keySet()).contains(path);
        return files.get(path);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = exchange.getRequestBody().readAllBytes();
            String path = exchange.getRequestURI().getPath();
            String expected = "Basic " + Base64.getEncoder().encodeToString((USER + ":" + password).getBytes(UTF_8));
            String given = exchange.getRequestHeaders().getFirst("Authorization");
            if (given == null
                    && hidesFromStrangers
                    && !exchange.getRequestMethod().equals("PUT")) {
                exchange.sendResponseHeaders(404, -1);
            } else if (!expected.equals(given)) {
                exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"releases\"");
                exchange.sendResponseHeaders(401, -1);
            } else if (exchange.getRequestMethod().equals("PUT")) {
                files.put(path, body);
                uploads.incrementAndGet();
                exchange.sendResponseHeaders(201, -1);
            } else if (files.containsKey(path) && exchange.getRequestMethod().equals("GET")) {
                exchange.sendResponseHeaders(200, files.get(path).length);
                exchange.getResponseBody().write(files.get(path));
            } else {
                exchange.sendResponseHeaders(files.containsKey(path) ? 200 : 404, -1);
            }
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
