package kz.esep.desk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Talks to a desk as a browser without scripts does. */
record Client(URI address, HttpClient http) {
    static Client of(Desk desk) {
        return new Client(
                desk.address(),
                HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .followRedirects(HttpClient.Redirect.NORMAL)
                        .build());
    }

    static String hidden(String name, HttpResponse<String> page) {
        return Pattern.compile("name=\"" + name + "\" value=\"([^\"]*)")
                .matcher(page.body())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** Returns a page's words, without its markup. */
    static String words(HttpResponse<String> page) {
        return page.body().replaceAll("<[^>]*>", " ").replaceAll("[\\s\\h]+", " ");
    }

    HttpResponse<String> get(Object path, String... headers) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(address.resolve(path.toString())), headers);
    }

    /** Sends a form with the token. A name with a dot is that of a file. */
    HttpResponse<String> post(Object path, Map<String, String> form) throws IOException, InterruptedException {
        Map<String, byte[]> parts = new HashMap<>();
        form.forEach((name, text) -> parts.put(name, text.getBytes(UTF_8)));
        return postParts(path, parts);
    }

    /** Drops files at once. */
    HttpResponse<String> drop(Map<String, String> form, List<Path> files) throws IOException, InterruptedException {
        Map<String, byte[]> parts = new HashMap<>();
        form.forEach((name, text) -> parts.put(name, text.getBytes(UTF_8)));
        for (Path file : files) {
            parts.put(file.getFileName().toString(), Files.readAllBytes(file));
        }
        return postParts("reports", parts);
    }

    private HttpResponse<String> postParts(Object path, Map<String, byte[]> parts)
            throws IOException, InterruptedException {
        parts.putIfAbsent("token", hidden("token", get("orders/XML24")).getBytes(UTF_8));
        var body = new ByteArrayOutputStream();
        parts.forEach((name, content) -> {
            body.writeBytes(("--BOUNDARY\r\nContent-Disposition: form-data; name=\""
                            + (name.contains(".") ? "files\"; filename=\"" : "") + name + "\"\r\n\r\n")
                    .getBytes(UTF_8));
            body.writeBytes(content);
            body.writeBytes("\r\n".getBytes(UTF_8));
        });
        body.writeBytes("--BOUNDARY--\r\n".getBytes(UTF_8));
        return send(
                HttpRequest.newBuilder(address.resolve(path.toString()))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())),
                "Content-Type",
                "multipart/form-data; boundary=BOUNDARY");
    }

    /** Sends a request line and headers as they stand, and returns the whole answer. */
    String raw(String... lines) throws IOException {
        try (var socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((String.join("\r\n", lines) + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private HttpResponse<String> send(HttpRequest.Builder request, String... headers)
            throws IOException, InterruptedException {
        HttpResponse<String> answer = http.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
        return answer.statusCode() == 202 ? get(answer.uri()) : answer;
    }
}
