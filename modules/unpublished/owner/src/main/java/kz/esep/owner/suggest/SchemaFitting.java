package kz.esep.owner.suggest;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Direction;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.Position;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.generator.schema.XsdElement;

/** What some reports have that our own XSDs lack. What the build says of one draft goes into the next. */
public final class SchemaFitting {
    /** A name in an annotation, whose position is that before any edit. */
    private record NameAt(Position annotation, String name) {}

    private final Set<String> qualified = new HashSet<>();
    private final Map<NameAt, String> paths = new LinkedHashMap<>();
    private final List<Document> editable = new ArrayList<>();
    private final Set<Path> filesOfOrders = new HashSet<>();
    private final ReportSurvey survey = new ReportSurvey();

    public SchemaFitting(List<SchemaModule> modules, List<Path> reports) throws IOException {
        for (SchemaModule module : modules) {
            List<Path> published = SchemaModule.published(module.root(), module.name());
            for (Document document : module.documents()) {
                if (document.descriptor().direction() == Direction.OUTBOUND) {
                    filesOfOrders.addAll(document.files());
                } else if (!published.contains(document.file())) {
                    editable.add(document);
                }
            }
        }
        survey.read(reports, editable);
        survey.sites().forEach(this::leaveOutWhatIsNotNew);
    }

    /** Returns the reports that were recognised, by the id of their format. */
    public Map<String, List<Path>> reportsByFormat() {
        return survey.reportsByFormat;
    }

    /** Returns the edits for all that has not been left out. */
    public Suggestion draft() throws IOException {
        var suggestion = new Suggestion(survey.sites(), filesOfOrders, survey.complaints);
        for (Map.Entry<NameAt, String> path : paths.entrySet()) {
            suggestion.writePath(path.getKey().annotation(), path.getKey().name(), path.getValue());
        }
        return suggestion;
    }

    /**
     * Qualifies the addition that the build asks it for, or else leaves the addition that it names to the owner.
     *
     * @return whether the next draft will differ
     */
    public boolean answer(List<String> mistakes, boolean pathsWritten) {
        boolean changed = pathsWritten;
        for (String mistake : mistakes) {

            if (mistake.contains(Declarations.QUALIFIED)) {
                Optional<String> name = cause(mistake).filter(qualified::add);
                name.ifPresent(
                        found -> survey.sites().forEach(site -> site.additions().qualify(found)));
                changed |= name.isPresent();
            }
        }
        return changed || mistakes.stream().anyMatch(this::leaveOutTheCause);
    }

    /**
     * Of the paths that the build offers for a name in a draft, takes the one to a field that was there before.
     *
     * @param file the file of the checkout that has the name
     * @return whether the next draft will differ
     */
    public boolean writePath(SchemaException.AmbiguousName name, Path file, Suggestion draft) throws IOException {
        List<String> old = name.paths().stream()
                .filter(offer -> editable.stream()
                        .filter(document -> document.files().contains(file))
                        .flatMap(document -> fieldPaths(document.descriptor().rootBlock()))
                        .anyMatch(path -> path.endsWith(offer.getKey())))
                .map(Map.Entry::getValue)
                .toList();
        Optional<Position> annotation =
                draft.edits().atEditedLine(file, name.annotation().line()).map(XsdElement::position);
        return old.size() == 1
                && annotation.isPresent()
                && !filesOfOrders.contains(file)
                && paths.putIfAbsent(new NameAt(annotation.get(), name.name()), old.get(0)) == null;
    }

    private static Stream<String> fieldPaths(Block block) {
        return Stream.concat(
                        block.fields().stream().map(field -> "/" + field.name()),
                        block.children().stream().flatMap(SchemaFitting::fieldPaths))
                .map(path -> "/" + block.name() + path);
    }

    /** Returns the new field, block or code that a mistake names. */
    private Optional<String> cause(String mistake) {
        String words = mistake.replaceFirst("^.*?:\\d+: ", "");
        return survey.sites().stream()
                .flatMap(site -> site.additions().allNew())
                .filter(name -> Pattern.compile("(?<![\\p{L}\\p{N}_])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_/])")
                        .matcher(words)
                        .find())
                .max(comparingInt(String::length));
    }

    private boolean leaveOutTheCause(String mistake) {
        Optional<String> cause = cause(mistake);
        cause.ifPresent(name -> {
            survey.sites().forEach(site -> site.additions().leaveOut(name));
            survey.complaints.add(name + " is left for you to add, since the build would then say: " + mistake);
        });
        return cause.isPresent();
    }

    private void leaveOutWhatIsNotNew(ReportSurvey.Site site) {
        var blocks = new ArrayList<>(site.document().descriptor().rootBlock().distinctBlocks());
        editable.forEach(other -> blocks.add(other.descriptor().body()));
        Additions additions = site.additions();
        var renamings = new RenamedMembers(site.block(), additions);
        additions.attributes.keySet().removeIf(name -> objects(site, renamings.ofAttribute(name)));
        additions
                .elements
                .entrySet()
                .removeIf(element -> objects(
                        site,
                        renamings
                                .ofElement(element.getKey(), element.getValue())
                                .or(() -> renamings.ofMisplacement(element.getKey(), element.getValue(), blocks))
                                .or(() -> renamings.ofDisplacement(element.getKey(), element.getValue()))));
        // Declared apart, each would hold a part of the values.
        additions
                .leaveOutSpellingsOfOneName()
                .forEach(names -> survey.complaints.add(site + ": " + String.join(" and ", names)
                        + " look like one new name. Declare one by hand, with <e:alias name=\"" + names.get(1)
                        + "\"/> in its xs:appinfo"));
    }

    private boolean objects(ReportSurvey.Site site, Optional<String> objection) {
        objection.ifPresent(what -> survey.complaints.add(site + ": " + what));
        return objection.isPresent();
    }
}
