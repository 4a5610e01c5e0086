package kz.esep.generator.schema;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.FormatProvider;
import kz.esep.generator.XsdDefinition;

/** Checks that a module's examples still fit its schemas. */
public final class ExampleCheck {
    private ExampleCheck() {}

    /** Returns a format as its XSD has it now, given its compiled rules. */
    public static Format<?> format(Document document, List<Check> rules) {
        return Format.of(new XsdDefinition(document, rules), Object.class);
    }

    /**
     * Throws {@link SchemaException} for an error or for any departure from an XSD, which a report would otherwise get
     * away with. Returns the warnings of rules, which an example may be meant to show.
     */
    public static List<String> check(SchemaModule module, ClassLoader compiled) throws IOException {
        List<Format<?>> all = new ArrayList<>();
        ServiceLoader.load(FormatProvider.class, compiled).forEach(provider -> all.addAll(provider.formats()));
        return check(module, all);
    }

    /** Like {@link #check(SchemaModule, ClassLoader)}, given the formats of the module. */
    public static List<String> check(SchemaModule module, List<Format<?>> all) throws IOException {
        Map<Path, Formats> examples = new TreeMap<>();
        module.examples().forEach(file -> examples.put(file, Formats.of(all)));
        for (Document document :
                module.documents().stream().filter(Document::hasExample).toList()) {
            examples.put(
                    document.example(),
                    Formats.of(List.of(Formats.of(all).find(document.id()).orElseThrow())));
        }
        var mistakes = new Mistakes();
        List<String> warnings = new ArrayList<>();
        for (Map.Entry<Path, Formats> example : examples.entrySet()) {
            for (Finding finding : example.getValue().stream(Input.of(example.getKey()), new DocumentHandler() {})
                    .findings()) {
                var position = new Position(example.getKey(), finding.line(), finding.column());
                if (!finding.isError()
                        && module.documents().stream()
                                .anyMatch(document -> document.rules().containsKey(finding.rule()))) {
                    warnings.add(position + ": " + finding.rule() + ": " + finding.message());
                } else {
                    mistakes.add(
                            position, "the example no longer validates: " + finding.rule() + ": " + finding.message());
                }
            }
        }
        mistakes.throwIfAny();
        return warnings;
    }
}
