package kz.esep.export.internal.print;

import java.io.IOException;
import java.util.List;
import kz.esep.core.model.Field;
import kz.esep.core.model.FormLabels;
import kz.esep.core.table.PlacedNode;
import kz.esep.export.support.Display;

/** An official form as the schema's labels describe it: amounts are rows of its tables, and the rest are lines. */
record FormLayout(Display display, Html html) implements Layout {
    @Override
    public void open(PlacedNode node) throws IOException {
        boolean inTable = false;
        List<Field> fields = node.block().fields();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            FormLabels form = FormLabels.of(field);
            if (inTable && (!field.isAmount() || form.heading().isPresent())) {
                html.markup("</table>\n");
                inTable = false;
            }
            String value = display.value(field, node.value(i));
            if (!field.isAmount()) {
                html.markup("<p>")
                        .text(display.of(form.label()) + " ")
                        .element("b", "", value.isEmpty() ? "—" : value)
                        .markup("</p>\n");
                continue;
            }
            if (!inTable) {
                html.markup("<table class=\"form official\"><tr>")
                        .element("th", "", display.of(form.heading()))
                        .element("th", "n", display.of(form.column()))
                        .markup("</tr>\n");
                inTable = true;
            }
            if (form.caption().isPresent()) {
                html.markup("<tr>")
                        .element("td", "", display.of(form.caption()))
                        .markup("<td></td></tr>\n");
            }
            html.markup("<tr>")
                    .element("td", "", display.of(form.label()))
                    .cell("td", field, value)
                    .markup("</tr>\n");
        }
        html.markup(inTable ? "</table>\n" : "");
    }
}
