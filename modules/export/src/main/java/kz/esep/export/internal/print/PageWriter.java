package kz.esep.export.internal.print;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.support.Spool;
import kz.esep.core.support.Texts;
import kz.esep.core.table.RecordHandler;
import kz.esep.core.table.TableConsumer;
import kz.esep.core.table.Tables;
import kz.esep.export.support.Display;
import org.jspecify.annotations.Nullable;

/** Writes the page. Its body waits in a spool, since the top and the column widths depend on all of it. */
public final class PageWriter implements TableConsumer {
    private final Display display;
    private final Spool spool;
    private final Html body;
    private @Nullable Layout layout;
    private final OutputStream out;

    public PageWriter(Language language, Spool spool, OutputStream out) {
        this.display = new Display(language);
        this.spool = spool;
        this.body = new Html(spool);
        this.out = out;
    }

    @Override
    public boolean needsWholeDocument(Tables tables) {
        return tables.root().descriptor().published();
    }

    @Override
    public List<RecordHandler> passes(Tables tables) {
        Descriptor format = tables.root().descriptor();
        if (format.published() || tables.isWide()) {
            layout = new DocumentLayout(tables, display, body);
        } else if (!tables.lists(tables.root()).isEmpty()) {
            layout = new ReportLayout(tables, display, body);
        } else {
            layout = format.hasForm() && format.outermost().children().isEmpty()
                    ? new FormLayout(display, body)
                    : new OrderLayout(display, body);
        }
        return List.of(layout);
    }

    @Override
    public void finish(Tables tables) throws IOException {
        Descriptor format = tables.root().descriptor();
        Layout layout = requireNonNull(this.layout);
        body.flush();
        var page = new Html(out);
        String title = display.of(format.title()) + (format.published() ? " (" + format.id() + ")" : "");
        page.markup("<!DOCTYPE html>\n<html lang=\"" + display.language().tag()
                        + "\">\n<head>\n<meta charset=\"utf-8\"/>\n")
                .element("title", "", title);
        String stylesheet = Texts.ofResource(PageWriter.class.getResourceAsStream("page.css"));
        page.markup("\n<style>\n" + stylesheet.replace("{{id}}", format.id()) + layout.css()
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
}
