package kz.esep.owner.suggest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.File;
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
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kz.esep.core.model.Direction;
import kz.esep.generator.schema.BindingsFile;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.JavaNames;
import kz.esep.generator.schema.SchemaModule;

/** The edits that make our own XSDs fit some reports, and what no edit can mend. */
public final class Suggestion {
    private static final int CONTEXT_LINES = 3;

    private final Map<Path, XsdText> files = new TreeMap<>();
    private final Set<String> complaints = new LinkedHashSet<>();
    private final Aliases aliases = new Aliases();
    private final Map<String, List<Path>> reportsByFormat = new HashMap<>();

    private Suggestion() {}

    public static Suggestion of(List<SchemaModule> modules, List<Path> reports) throws IOException {
        var suggestion = new Suggestion();
        List<Document> editable = new ArrayList<>();
        Set<Path> filesOfOrders = new HashSet<>();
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
        var survey = new Survey(editable, suggestion.complaints, suggestion.reportsByFormat);
        for (Path report : reports) {
            survey.add(report);
        }
        var types = new TypeMender(filesOfOrders, suggestion.aliases);
        for (Survey.Site site : survey.sites()) {
            var strays = new Strays(Stream.concat(
                            site.document().descriptor().rootBlock().distinctBlocks().stream(),
                            editable.stream().map(other -> other.descriptor().body()))
                    .toList());
            suggestion.mend(site, types, strays);
        }
        types.finish();
        suggestion.aliases.finish();
        return suggestion;
    }

    /** Returns the reports that were recognised, by the id of their format. */
    public Map<String, List<Path>> reportsByFormat() {
        return reportsByFormat;
    }

    /** Adds lines to an .xjb file for the new members whose Java names it has given to others. */
    public void name(Path bindings, List<BindingsFile.Clash> clashes) throws IOException {
        for (BindingsFile.Clash clash : clashes) {
            XsdText file = text(bindings);
            String name = JavaNames.lowerCamel(clash.member().replaceFirst(".*/", ""))
                    + (clash.member().startsWith("@") ? "Attribute" : "Element");
            file.root()
                    .children("bindings")
                    .filter(type -> type.get("scd").equals("~" + clash.type()))
                    .findFirst()
                    .ifPresent(type -> file.append(
                            type,
                            List.of("<j:bindings scd=\"%s\"><j:property name=\"%s\"/></j:bindings>"
                                    .formatted(clash.member(), name))));
        }
    }

    /** Returns what could not be mended. It quotes no value. */
    public Set<String> complaints() {
        return complaints;
    }

    /** Returns the new content of each file that changes. */
    public Map<Path, byte[]> editedFiles() {
        return changed().collect(toMap(XsdText::path, file -> file.edited().getBytes(UTF_8)));
    }

    /** Returns the edits as a patch for {@code git apply} in a folder. */
    public String patch(Path root) {
        return changed()
                .flatMap(file -> {
                    String name = root.relativize(file.path()).toString().replace(File.separatorChar, '/');
                    List<String> before = lines(file.original());
                    return UnifiedDiffUtils.generateUnifiedDiff(
                            "a/" + name,
                            "b/" + name,
                            before,
                            DiffUtils.diff(before, lines(file.edited())),
                            CONTEXT_LINES)
                            .stream();
                })
                .map(line -> line + "\n")
                .collect(joining());
    }

    /** A carriage return stays part of its line, as it does for git. */
    private static List<String> lines(String text) {
        return List.of(text.replaceFirst("\n\\z", "").split("\n", -1));
    }

    private Stream<XsdText> changed() {
        return files.values().stream().filter(file -> !file.edited().equals(file.original()));
    }

    private XsdText text(Path file) throws IOException {
        if (!files.containsKey(file)) {
            files.put(file, new XsdText(file));
        }
        return requireNonNull(files.get(file));
    }

    private void mend(Survey.Site site, TypeMender types, Strays strays) throws IOException {
        List<XsdText> texts = new ArrayList<>();
        for (Path file : site.document().files()) {
            texts.add(text(file));
        }
        Consumer<String> complaint = what ->
                complaints.add(site.document().id() + ", " + site.block().name() + ": " + what);
        Tag type = text(site.place().file())
                .root()
                .andDescendants()
                .filter(tag -> tag.name().equals("complexType")
                        && tag.line() >= site.place().line())
                .findFirst()
                .orElseThrow();
        List<Tag> members = Stream.concat(
                        type.children("sequence").flatMap(sequence -> sequence.children("element")),
                        type.children("attribute"))
                .toList();
        Additions additions = site.additions();
        for (Departures met : additions.known.values()) {
            members.stream()
                    .filter(member -> member.get("name").equals(met.field.xmlName())
                            && member.name().equals("attribute") == met.field.attribute())
                    .findFirst()
                    .ifPresentOrElse(
                            declared -> types.mend(
                                    met, declared, texts, what -> complaint.accept(met.field.name() + " " + what)),
                            () -> complaint.accept(
                                    met.field.name() + " is declared outside its block, and was not looked at"));
        }
        members.forEach(member -> aliases.add(member, additions.otherNames.getOrDefault(member.get("name"), Set.of())));
        additions.elements.entrySet().removeIf(element -> {
            Optional<String> objection = strays.objection(site.block(), element.getKey(), element.getValue());
            objection.ifPresent(complaint);
            return objection.isPresent();
        });
        if (!additions.text.isEmpty() && site.block().text().isEmpty()) {
            complaint.accept("it has text between its elements");
        }
        boolean plain = type.children().stream()
                        .allMatch(part -> part.name().matches("annotation|sequence|attribute|attributeGroup"))
                && site.block().content().isPlain();
        if (plain) {
            addElements(type, additions, complaint);
            additions.attributes.forEach(
                    (name, values) -> type.file().append(type, Declarations.attribute(name, values)));
        } else if (!additions.attributes.isEmpty() || !additions.elements.isEmpty()) {
            complaint.accept("it is no plain sequence, so add these by hand: " + additions.attributes.keySet() + " "
                    + additions.elements.keySet());
        }
    }

    private static void addElements(Tag type, Additions additions, Consumer<String> complaint) {
        Optional<Tag> sequence = type.child("sequence");
        List<Tag> listed =
                sequence.stream().flatMap(found -> found.children("element")).toList();
        Optional<List<String>> order = additions.order(
                listed.stream().map(element -> element.get("name")).toList());
        if (order.isEmpty()) {
            complaint.accept("its elements come in an order that no sequence fits");
            return;
        }
        Optional<Tag> previous = sequence.flatMap(found -> found.child("annotation"));
        List<String> ofANewSequence = new ArrayList<>();
        for (String name : order.get()) {
            Additions inside = additions.elements.get(name);
            if (inside == null) {
                previous = listed.stream()
                        .filter(element -> element.get("name").equals(name))
                        .findFirst();
            } else if (sequence.isPresent()) {
                type.file().insert(sequence.get(), previous, Declarations.element(name, inside, complaint));
            } else {
                ofANewSequence.addAll(Declarations.element(name, inside, complaint));
            }
        }
        if (!ofANewSequence.isEmpty()) {
            type.file().insert(type, type.child("annotation"), Declarations.sequence(ofANewSequence));
        }
    }
}
