package kz.esep.owner.suggest;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Direction;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.SchemaModule;

/** What some reports have that our own XSDs lack. What the build says of one draft goes into the next. */
public final class Fitting {
    private static final Pattern AMBIGUOUS =
            Pattern.compile("(.*):(\\d+): (\\S+) in \\S+ could mean more than one field(.*)");
    private static final Pattern OFFERED_PATH = Pattern.compile("(\\S+) for (/[^\\s,]+)");

    private final Set<String> qualified = new HashSet<>();
    private final Set<Suggestion.FieldPath> paths = new LinkedHashSet<>();
    private final List<Document> editable = new ArrayList<>();
    private final Set<Path> filesOfOrders = new HashSet<>();
    private final Set<String> complaints = new LinkedHashSet<>();
    private final Map<String, List<Path>> reportsByFormat = new HashMap<>();
    private final Survey survey = new Survey(editable, complaints, reportsByFormat);

    public Fitting(List<SchemaModule> modules, List<Path> reports) throws IOException {
        for (SchemaModule module : modules) {
            Path listing = module.root().resolve(module.name()).resolve(SchemaModule.PUBLISHED);
            List<String> published = Files.exists(listing) ? Files.readAllLines(listing) : List.of();
            for (Document document : module.documents()) {
                if (document.descriptor().direction() == Direction.OUTBOUND) {
                    filesOfOrders.addAll(document.files());
                } else if (published.stream().noneMatch(document.file()::endsWith)) {
                    editable.add(document);
                }
            }
        }
        for (Path report : reports) {
            survey.add(report);
        }
        survey.sites().forEach(this::leaveOutWhatIsNotNew);
    }

    /** Returns the reports that were recognised, by the id of their format. */
    public Map<String, List<Path>> reportsByFormat() {
        return reportsByFormat;
    }

    /** Returns the edits for all that has not been left out. */
    public Suggestion draft() throws IOException {
        var suggestion = new Suggestion(survey.sites(), filesOfOrders, complaints);
        for (Suggestion.FieldPath path : paths) {
            suggestion.write(path);
        }
        return suggestion;
    }

    /**
     * Does what the build asks of a draft, or else leaves the addition that it names to the owner.
     *
     * @param mistakes those of the build, with paths from the checkout's {@code root}
     * @return whether the next draft will differ
     */
    public boolean answer(List<String> mistakes, Suggestion draft, Path root) throws IOException {
        boolean changed = false;
        for (String mistake : mistakes) {
            changed |= writePath(mistake, draft, root);
            if (mistake.contains(Declarations.QUALIFIED)) {
                Optional<String> name = cause(mistake).filter(qualified::add);
                name.ifPresent(
                        found -> survey.sites().forEach(site -> site.additions().qualify(found)));
                changed |= name.isPresent();
            }
        }
        return changed || mistakes.stream().anyMatch(this::leaveOutTheCause);
    }

    /** Of the paths that the build offers, takes the one to a field that was there before. */
    private boolean writePath(String mistake, Suggestion draft, Path root) throws IOException {
        Matcher parts = AMBIGUOUS.matcher(mistake);
        if (!parts.matches()) {
            return false;
        }
        Path file = root.resolve(parts.group(1));
        List<String> old = OFFERED_PATH
                .matcher(parts.group(4))
                .results()
                .filter(offer -> editable.stream()
                        .filter(document -> document.files().contains(file))
                        .flatMap(document -> fieldPaths(document.descriptor().rootBlock()))
                        .anyMatch(path -> path.endsWith(offer.group(2))))
                .map(offer -> offer.group(1))
                .toList();
        Optional<Integer> start = draft.startOfTagAt(file, Integer.parseInt(parts.group(2)));
        return old.size() == 1
                && start.isPresent()
                && !filesOfOrders.contains(file)
                && paths.stream()
                        .noneMatch(path ->
                                path.equals(new Suggestion.FieldPath(file, start.get(), parts.group(3), path.path())))
                && paths.add(new Suggestion.FieldPath(file, start.get(), parts.group(3), old.get(0)));
    }

    private static Stream<String> fieldPaths(Block block) {
        return Stream.concat(
                        block.fields().stream().map(field -> "/" + field.name()),
                        block.children().stream().flatMap(Fitting::fieldPaths))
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
            complaints.add(name + " is left for you to add, since the build would then say: " + mistake);
        });
        return cause.isPresent();
    }

    private void leaveOutWhatIsNotNew(Survey.Site site) {
        var blocks = new ArrayList<>(site.document().descriptor().rootBlock().distinctBlocks());
        editable.forEach(other -> blocks.add(other.descriptor().body()));
        var misplaced = new MisplacedElements(blocks);
        Additions additions = site.additions();
        var renamings = new Renamings(site.block(), additions);
        additions.attributes.keySet().removeIf(name -> objects(site, renamings.ofAttribute(name)));
        additions
                .elements
                .entrySet()
                .removeIf(element -> objects(
                        site,
                        renamings
                                .ofElement(element.getKey(), element.getValue())
                                .or(() -> misplaced.objection(site.block(), element.getKey(), element.getValue()))
                                .or(() -> renamings.ofDisplacement(element.getKey(), element.getValue()))));
        // Declared apart, each would hold a part of the values.
        additions
                .leaveOutSpellingsOfOneName()
                .forEach(names -> complaints.add(site + ": " + String.join(" and ", names)
                        + " look like one new name. Declare one by hand, with <e:alias name=\"" + names.get(1)
                        + "\"/> in its xs:appinfo"));
    }

    private boolean objects(Survey.Site site, Optional<String> objection) {
        objection.ifPresent(what -> complaints.add(site + ": " + what));
        return objection.isPresent();
    }
}
