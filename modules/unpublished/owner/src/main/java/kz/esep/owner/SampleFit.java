package kz.esep.owner;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.model.Field;
import kz.esep.core.support.FindingIds;
import kz.esep.core.support.ReadingListener;
import kz.esep.core.support.Texts;
import kz.esep.generator.XsdDefinition;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.ExampleCheck;
import kz.esep.owner.suggest.CommonTypes;
import org.jspecify.annotations.Nullable;

/**
 * What a draft of an XSD makes of its samples. No value is kept.
 *
 * @param misfits the fields with a value that their type refuses or spells anew
 * @param errors the first place of each kind of error
 */
record SampleFit(Set<String> misfits, List<String> errors, List<String> warnings) {
    static SampleFit of(Document draft, List<Path> samples) throws IOException {
        var fit = new SampleFit(new HashSet<>(), new ArrayList<>(), new ArrayList<>());
        var respelt = new ReadingListener() {
            @Override
            public void value(Field field, String written, @Nullable String read, boolean departs) {
                if (departs || !Texts.trim(written).equals(requireNonNullElse(read, ""))) {
                    fit.misfits.add(CommonTypes.key(field.xmlName()));
                }
            }
        };
        Format<?> format = ExampleCheck.format(draft, List.of());
        Set<String> kinds = new HashSet<>();
        for (Path sample : samples) {
            List<Finding> findings = format.validate(sample).findings().stream()
                    .filter(finding -> !finding.rule().equals(FindingIds.ENVELOPE))
                    .toList();
            for (Finding finding : findings) {
                String field = requireNonNullElse(finding.field(), "");
                fit.misfits.add(CommonTypes.key(field));
                String kind = (finding.rule() + " of " + finding.path() + " " + field).strip();
                if (kinds.add(kind)) {
                    (finding.isError() ? fit.errors : fit.warnings)
                            .add(sample + ":" + finding.line() + ": validate will say " + kind);
                }
            }
            if (findings.stream().noneMatch(Finding::isError)) {
                ReadingListener.read(Input.of(sample), List.of(new XsdDefinition(draft, List.of())), any -> respelt);
            }
        }
        return fit;
    }
}
