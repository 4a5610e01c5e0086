package kz.esep.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Rule;
import kz.esep.core.model.ValueType;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "List the formats, or show the fields, codes and rules of one.")
final class FormatsCommand implements Action {
    @Parameters(paramLabel = "ID", arity = "0..1", description = "A format's code, such as CNT.")
    @Nullable
    String id;

    private final Session session;

    FormatsCommand(Session session) {
        this.session = session;
    }

    @Override
    public int run() throws IOException {
        Formats formats = session.formats();
        if (id == null) {
            var table = new TextTable(session.headings("format", "direction", "title"));
            formats.all().stream()
                    .map(Format::descriptor)
                    .forEach(format ->
                            table.add(format.id(), session.say("heading." + format.direction()), in(format.title())));
            table.print(session.console());
        } else {
            String wanted = id;
            String known = formats.all().stream().map(Format::id).collect(joining(", "));
            describe(formats.find(wanted)
                    .orElseThrow(() -> new WrongCall("unknown-format", wanted, known))
                    .descriptor());
        }
        return Status.FINE;
    }

    private void describe(Descriptor format) throws IOException {
        Console console = session.console();
        console.println((format.id() + ": " + in(format.title()) + "\n"
                                + in(format.body().description()))
                        .strip() + "\n");
        var fields = new TextTable(session.headings("field", "required", "type", "title"));
        add(format.body(), "", fields);
        fields.print(console);
        List<Rule> rules = format.body()
                .andDescendants()
                .flatMap(block -> block.rules().stream())
                .distinct()
                .sorted(Comparator.comparing(Rule::id))
                .toList();
        if (!rules.isEmpty()) {
            var table = new TextTable(session.headings("rule", "severity", "field", "test"));
            rules.forEach(rule -> table.add(rule.id(), rule.severity().label(), rule.field(), rule.test()));
            console.println("");
            table.print(console);
        }
    }

    private void add(Block block, String indent, TextTable table) {
        table.add(indent + block.name(), "", "", in(block.title()));
        for (Field field : block.fields()) {
            table.add(
                    indent + "  " + (field.attribute() ? "@" : "") + field.name(),
                    field.required() ? "+" : "",
                    type(field.type()),
                    in(field.title()));
            field.type().codes().forEach(code -> table.add("", "", "", "  " + code.value() + ": " + in(code.title())));
        }
        block.children().forEach(child -> add(child, indent + "  ", table));
    }

    private static String type(ValueType type) {
        Integer size = type.kind() == Kind.TEXT
                ? type.limits().maxLength()
                : type.limits().totalDigits();
        return type.kind().name().toLowerCase(Locale.ROOT).replace("_", "")
                + (size == null ? "" : " " + size)
                + (type.scale() == 0 ? "" : "," + type.scale());
    }

    private String in(Phrase phrase) {
        return phrase.in(session.language());
    }
}
