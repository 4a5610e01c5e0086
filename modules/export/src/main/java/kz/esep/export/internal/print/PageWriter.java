package kz.esep.export.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.spi.Spool;

/** Writes the page. Its body waits in a spool, since the top and the column widths depend on all of it. */
public final class PageWriter implements DocumentHandler {
    private final Descriptor format;
    private final Display display;
    private final Spool spool;
    private final Html body;
    private final Layout layout;
    private final OutputStream out;

    public PageWriter(Descriptor format, Language language, Spool spool, OutputStream out) {
        this.format = format;
        this.display = new Display(language);
        this.spool = spool;
        this.body = new Html(spool);
        this.out = out;
        if (!format.body().children().isEmpty()) {
            layout = new ReportLayout(format, display, body);
        } else {
            layout = format.hasForm() ? new FormLayout(display, body) : new OrderLayout(display, body);
        }
    }

    @Override
    public void open(Node node) throws IOException {
        layout.open(node);
    }

    @Override
    public void close(Node node) throws IOException {
        layout.close(node);
    }

    @Override
    public void end() throws IOException {
        layout.end();
        body.flush();
        var page = new Html(out);
        String title = display.of(format.title());
        page.markup("<!DOCTYPE html>\n<html lang=\"" + display.language().tag()
                        + "\">\n<head>\n<meta charset=\"utf-8\"/>\n")
                .element("title", "", title);
        page.markup("\n<style>\n" + stylesheet().replace("{{id}}", format.id()) + layout.css()
                + "</style>\n</head>\n<body>\n");
        page.element("h1", "", title).markup("\n");
        layout.writeTop(page);
        page.flush();
        spool.replay().transferTo(out);
        page.markup("<table class=\"signatures\"><tr>");
        for (String line : List.of("name", "signature", "date")) {
            page.markup("<td>").element("div", "", display.label(line)).markup("</td>");
        }
        page.markup("</tr></table>\n</body>\n</html>\n").flush();
    }

    private static String stylesheet() throws IOException {
        try (InputStream css = requireNonNull(PageWriter.class.getResourceAsStream("page.css"))) {
            return new String(css.readAllBytes(), UTF_8);
        }
    }
}
