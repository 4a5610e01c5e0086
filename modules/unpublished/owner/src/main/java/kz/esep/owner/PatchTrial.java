package kz.esep.owner;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.support.Scratch;
import kz.esep.generator.diff.Impact;
import kz.esep.generator.diff.SchemaDiff;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.check.BuildWithoutMaven;
import kz.esep.owner.suggest.SchemaFitting;
import kz.esep.owner.suggest.Suggestion;

/** Tries a patch on a copy of the checkout: whether it builds, what the gate says, and what the reports still get. */
final class PatchTrial {
    private final SchemaFitting fitting;
    private final Suggestion suggestion;
    private final Checkout checkout;
    private final List<String> mistakes = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private boolean pathsWritten;

    private PatchTrial(SchemaFitting fitting, Checkout checkout) throws IOException {
        this.fitting = fitting;
        this.suggestion = fitting.draft();
        this.checkout = checkout;
    }

    static PatchTrial of(SchemaFitting fitting, Checkout checkout, List<SchemaModule> before) throws IOException {
        var trial = new PatchTrial(fitting, checkout);
        try (Scratch scratch = Scratch.create()) {
            var copy = new Checkout(scratch.folder().resolve("copy"));
            try {
                trial.run(before, copy, scratch.folder());
            } catch (SchemaException refused) {
                trial.mistakes.addAll(refused.mistakes());
                for (SchemaException.AmbiguousName name : refused.ambiguousNames()) {
                    Path file = checkout.root()
                            .resolve(copy.root().relativize(name.annotation().file()));
                    trial.pathsWritten |= fitting.writePath(name, file, trial.suggestion);
                }
            }
            trial.mistakes.replaceAll(mistake -> mistake.replace(copy.root() + "/", ""));
        }
        return trial;
    }

    String patch() {
        return suggestion.edits().patch(checkout.root());
    }

    /** Tells the fitting why the patch would not build, and returns whether that changes its next draft. */
    boolean improvesTheNext() {
        return fitting.answer(mistakes, pathsWritten);
    }

    /** Returns all that is left to the owner. */
    List<String> complaints() {
        return Stream.of(
                        suggestion.complaints().stream(),
                        mistakes.stream().map(mistake -> "with the patch applied, the build will say: " + mistake),
                        remarks.stream())
                .flatMap(lines -> lines)
                .toList();
    }

    private void run(List<SchemaModule> before, Checkout copy, Path scratch) throws IOException {
        Map<Path, byte[]> xsds = suggestion.edits().changedFiles();
        List<SchemaModule> modules = SchemaModule.readAll(checkout.copyWith(xsds, checkout.schemas(), copy.schemas()));
        for (SchemaModule module : modules) {
            if (module.documents().stream()
                    .flatMap(document -> document.files().stream())
                    .anyMatch(file -> xsds.containsKey(checkout.schemas().resolve(module.relative(file))))) {
                Path bindings = checkout.bindings(module.name());
                suggestion.name(
                        bindings, ModuleOutput.of(module, "").bindings(bindings).clashes());
            }
        }
        checkout.copyWith(suggestion.edits().changedFiles(), checkout.bindings(), copy.bindings());
        var build = new BuildWithoutMaven(checkout.root(), copy.bindings(), scratch);
        build.run(modules);
        mistakes.addAll(build.mistakes());
        for (Format<?> format :
                build.formatsByModule().values().stream().flatMap(List::stream).toList()) {
            validate(format);
        }
        SchemaDiff.between(before, modules).stream()
                .filter(change -> !Set.of(Impact.READERS).containsAll(change.impacts()))
                .forEach(change -> remarks.add(change.place() + ": " + change.what()
                        + ": the release gate will not pass this as minor by itself (" + change.breaks() + ")"));
    }

    /** Notes the first place of each kind of finding. A finding's own message is left out, since it quotes values. */
    private void validate(Format<?> format) throws IOException {
        Set<String> kinds = new HashSet<>();
        for (Path report : fitting.reportsByFormat().getOrDefault(format.id(), List.of())) {
            for (Finding finding : format.validate(report).findings()) {
                String subject = (finding.path() + " " + requireNonNullElse(finding.field(), "")).strip();
                String kind = finding.rule() + (subject.isEmpty() ? "" : " of " + subject);
                if (kinds.add(kind)) {
                    remarks.add(report + ":" + finding.line() + ": validate will still say " + kind);
                }
            }
        }
    }
}
