package kz.esep.export.internal.print;

import java.io.IOException;
import java.util.List;
import kz.esep.core.Node;
import kz.esep.core.model.Field;

/** A document of one block as a one-page form with a row for each field. */
record OrderLayout(Display display, Html html) implements Layout {
    @Override
    public void open(Node node) throws IOException {
        html.markup("<table class=\"form order\">\n");
        List<Field> fields = node.block().fields();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            String text = node.text(i);
            if (text != null) {
                String code = field.type().code(text).isPresent() ? " (" + text + ")" : "";
                html.markup("<tr><th>")
                        .text(display.of(field.title()) + " ")
                        .element("small", "", field.name())
                        .markup("</th>");
                html.element(
                                "td",
                                field.isAmount() ? "n sum" : "",
                                text.isEmpty() ? "—" : display.value(field, text) + code)
                        .markup("</tr>\n");
            }
        }
        html.markup("</table>\n");
    }

    @Override
    public String css() {
        return "@page { size: A4 portrait; }\n";
    }
}
