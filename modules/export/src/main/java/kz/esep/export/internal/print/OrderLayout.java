package kz.esep.export.internal.print;

import java.io.IOException;
import kz.esep.core.Node;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Field;
import org.jspecify.annotations.Nullable;

/** A document without lists as a form, with a row for each field and a heading for each inner block. */
record OrderLayout(Display display, Html html) implements Layout {

    @Override
    public void open(Node record) throws IOException {
        html.markup("<table class=\"form order\">\n");
        for (ReadNode node : Blocks.of(record)) {
            if (node.parent() != null
                    && !node.place().isWrappedBody()
                    && node.block().text().isEmpty()) {
                html.markup("<tr><td class=\"part\" colspan=\"2\">")
                        .text(Blocks.title(node.place(), display))
                        .markup("</td></tr>\n");
            }
            for (int i = 0; i < node.block().fields().size(); i++) {
                if (node.text(i) != null || node.value(i) != null) {
                    row(node.block().fields().get(i), node.value(i));
                }
            }
        }
        html.markup("</table>\n");
    }

    @Override
    public String css() {
        return "@page { size: A4 portrait; }\n";
    }

    private void row(Field field, @Nullable String value) throws IOException {
        String code = value != null && field.type().code(value).isPresent() ? " (" + value + ")" : "";
        html.markup("<tr><th>")
                .text(display.of(field.title()) + " ")
                .element("small", "", field.name())
                .markup("</th>");
        html.element("td", field.isAmount() ? "n sum" : "", value == null ? "—" : display.value(field, value) + code)
                .markup("</tr>\n");
    }
}
