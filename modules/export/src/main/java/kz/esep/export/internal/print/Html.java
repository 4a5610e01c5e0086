package kz.esep.export.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import kz.esep.core.model.Field;

/** Writes markup that is both HTML and XML. Only {@link #text} and {@link #element} take data, and they escape it. */
final class Html {
    private final Writer out;

    Html(OutputStream stream) {
        this.out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    }

    Html markup(String markup) throws IOException {
        out.write(markup);
        return this;
    }

    Html text(String text) throws IOException {
        return markup(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    }

    Html element(String tag, String style, String text) throws IOException {
        return markup("<" + tag + (style.isEmpty() ? ">" : " class=\"" + style + "\">"))
                .text(text)
                .markup("</" + tag + ">");
    }

    /** Writes a table cell, on the right if it belongs to an amount. */
    Html cell(String tag, Field field, String text) throws IOException {
        return element(tag, field.isAmount() ? "n" : "", text);
    }

    Html labelled(String label, String value) throws IOException {
        return markup("<span>")
                .text(label.isEmpty() ? "" : label + ": ")
                .element("b", "", value)
                .markup("</span> ");
    }

    void flush() throws IOException {
        out.flush();
    }
}
