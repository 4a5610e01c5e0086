package kz.esep.desk.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import kz.esep.core.spi.Message;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;

/** A form that was sent. Its files lie on disk, and go when the request ends unless they are taken. */
public final class Posted {
    public static final int MOST_MEGABYTES = 1024;
    public static final int MOST_FILES = 500;
    public static final int MOST_PASTED_MEGABYTES = 4;

    private static final long MOST_BYTES = (long) MOST_MEGABYTES << 20;

    /** An uploaded file. Its name is never used as a path. */
    public record Upload(Part part) {

        /** Returns the name with any folders that the browser gave. */
        public String name() {
            return part.getSubmittedFileName().replace('\\', '/');
        }

        public void moveTo(Path file) throws IOException {
            part.write(file.toAbsolutePath().toString());
        }
    }

    private final Context request;
    private final Collection<Part> parts;

    private Posted(Context request, Collection<Part> parts) {
        this.request = request;
        this.parts = parts;
    }

    public static void limit(ServletContextHandler server) {
        server.setMaxFormKeys(2 * MOST_FILES);
        server.setMaxFormContentSize(MOST_PASTED_MEGABYTES << 20);
    }

    static Posted of(Context request, Path folder) throws IOException {
        if (!request.isMultipartFormData()) {
            return new Posted(request, List.of());
        }
        if (request.req().getContentLengthLong() > MOST_BYTES) {
            throw tooLarge();
        }
        request.req()
                .setAttribute(
                        ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
                        new MultipartConfigElement(folder.toString(), MOST_BYTES, MOST_BYTES, 1024));
        try {
            return new Posted(request, request.req().getParts());
        } catch (ServletException | IllegalStateException refused) {
            throw tooLarge();
        }
    }

    /** Returns a field's text, which is empty if the form lacks it. */
    public String field(String name) throws IOException {
        if (!request.isMultipartFormData()) {
            return requireNonNullElse(request.formParam(name), "");
        }
        for (Part part : parts) {
            if (name.equals(part.getName()) && part.getSubmittedFileName() == null) {
                try (InputStream text = part.getInputStream()) {
                    return new String(text.readAllBytes(), UTF_8);
                }
            }
        }
        return "";
    }

    public List<Upload> files() {
        List<Upload> files = parts.stream()
                .filter(part ->
                        !requireNonNullElse(part.getSubmittedFileName(), "").isEmpty())
                .map(Upload::new)
                .toList();
        if (files.size() > MOST_FILES) {
            throw tooLarge();
        }
        return files;
    }

    public static Message limits() {
        return DeskMessages.of("upload.refused", MOST_FILES, MOST_MEGABYTES, MOST_PASTED_MEGABYTES);
    }

    static Problem tooLarge() {
        return new Problem(HttpStatus.CONTENT_TOO_LARGE, List.of(limits()));
    }
}
