package kz.esep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kz.esep.reconcile.Difference;
import org.jspecify.annotations.Nullable;

/** Shows what a reconciliation found. */
final class Differences {
    private Differences() {}

    static TextTable table(Session session, List<Difference> differences, String left, String right) {
        List<String> headings =
                new ArrayList<>(session.headings("firm", "account", "currency", "security", "field", "difference"));
        headings.addAll(5, List.of(left, right));
        var table = new TextTable(headings, 5, 6, 7);
        for (Difference each : differences) {
            String security =
                    each.security() == null && each.currency() != null ? session.say("cash") : each.security();
            table.add(
                    each.firm(),
                    each.account(),
                    each.currency(),
                    security,
                    each.title() + " (" + each.field() + ")",
                    each.left(),
                    each.right(),
                    change(each));
        }
        return table;
    }

    static void writeFields(JsonGenerator json, Difference difference) throws IOException {
        json.writeStringField("firm", difference.firm());
        json.writeStringField("account", difference.account());
        json.writeStringField("currency", difference.currency());
        json.writeStringField("security", difference.security());
        json.writeStringField("field", difference.field());
        json.writeStringField("left", difference.left());
        json.writeStringField("right", difference.right());
        json.writeStringField("change", change(difference));
    }

    private static @Nullable String change(Difference difference) {
        return difference.change() == null ? null : difference.change().toPlainString();
    }
}
