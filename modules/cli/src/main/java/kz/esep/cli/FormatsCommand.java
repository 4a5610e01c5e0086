package kz.esep.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Validity;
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
    private boolean published;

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
        published = format.published();
        var fields = new TextTable(session.headings("field", "required", "type", "title"));
        add(format.outermost(), "", "", fields, new HashSet<>());
        fields.print(console);
        List<Rule> rules = format.outermost().distinctBlocks().stream()
                .flatMap(block -> block.rules().stream())
                .distinct()
                .sorted(Comparator.comparing(Rule::id))
                .toList();
        if (!rules.isEmpty()) {
            var table = new TextTable(session.headings("rule", "severity", "field", "test"));
            rules.forEach(rule ->
                    table.add(rule.id(), rule.severity().label() + days(rule.validity()), rule.field(), rule.test()));
            console.println("");
            table.print(console);
        }
    }

    /** A published schema uses a type at many places, so there only the first is spelt out. */
    private void add(Block block, String indent, String type, TextTable table, Set<String> shown) {
        boolean again = !type.isEmpty() && !block.isValue() && !shown.add(type);
        table.add(
                indent + block.name(),
                "",
                type,
                in(block.title()) + days(block.validity()) + (again ? " (" + session.say("as-above") + ")" : ""));
        if (again) {
            return;
        }
        if (!block.content().isPlain()) {
            table.add("", "", "", "  " + block.content().model());
        }
        for (Field field : block.fields()) {
            table.add(
                    indent + "  " + (field.attribute() ? "@" : "") + (field.ownText() ? Field.TEXT : field.xmlName()),
                    field.required() ? "+" : field.validity().required() ? "(+)" : "",
                    type(field.type()),
                    in(field.title()) + days(field.validity()));
            field.type()
                    .codes()
                    .forEach(code -> table.add(
                            "", "", "", "  " + code.value() + ": " + in(code.title()) + days(code.validity())));
        }
        block.children().forEach(child -> add(child, indent + "  ", published ? child.typeName() : "", table, shown));
    }

    private static String type(ValueType type) {
        Integer size = type.kind() == Kind.TEXT
                ? type.limits().maxLength()
                : type.limits().totalDigits();
        boolean hasOwnName = type.kind() == Kind.TEXT && !type.builtIn().matches("string|normalizedString|token");
        return (hasOwnName
                        ? type.builtIn()
                        : type.kind().name().toLowerCase(Locale.ROOT).replace("_", ""))
                + (size == null ? "" : " " + size)
                + (type.scale() == 0 ? "" : "," + type.scale());
    }

    private String days(Validity days) {
        return days.isLimited() ? " (" + in(days) + ")" : "";
    }

    private String in(Phrase phrase) {
        return phrase.in(session.language());
    }
}
