package kz.esep.owner.suggest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.generator.schema.BindingsFile;
import kz.esep.generator.schema.JavaNames;
import kz.esep.generator.schema.Position;
import kz.esep.generator.schema.XsdElement;

/** The edits that make our own XSDs fit some reports, and what no edit can mend. */
public final class Suggestion {

    private final XsdEdits edits = new XsdEdits();
    private final Set<String> complaints = new LinkedHashSet<>();

    Suggestion(Collection<ReportSurvey.Site> sites, Set<Path> filesOfOrders, Set<String> complaints)
            throws IOException {
        this.complaints.addAll(complaints);
        var types = new TypeMender(filesOfOrders, edits);
        for (ReportSurvey.Site site : sites) {
            mend(site, types);
        }
        types.finish();
    }

    /** Writes a path for a name in an annotation. */
    void writePath(Position annotation, String name, String path) throws IOException {
        edits.replace(at(annotation), "(?<=[\"'\\s{])" + Pattern.quote(name) + "(?=[\"'\\s}])", path);
    }

    /** Adds lines to an .xjb file for the new members whose Java names it has given to others. */
    public void name(Path bindings, List<BindingsFile.Clash> clashes) throws IOException {
        for (BindingsFile.Clash clash : clashes) {

            String name = JavaNames.lowerCamel(clash.member().replaceFirst(".*/", ""))
                    + (clash.member().startsWith("@") ? "Attribute" : "Element");
            edits.root(bindings)
                    .children("bindings")
                    .filter(type -> type.get("scd").equals("~" + clash.type()))
                    .findFirst()
                    .ifPresent(type -> edits.append(
                            type,
                            List.of("<j:bindings scd=\"%s\"><j:property name=\"%s\"/></j:bindings>"
                                    .formatted(clash.member(), name))));
        }
    }

    /** Returns what could not be mended. It quotes no value. */
    public Set<String> complaints() {
        return complaints;
    }

    /** Returns the edits so far. */
    public XsdEdits edits() {
        return edits;
    }

    private XsdElement at(Position place) throws IOException {
        return edits.root(place.file())
                .andDescendants()
                .filter(element -> element.position().equals(place))
                .findFirst()
                .orElseThrow();
    }

    private void mend(ReportSurvey.Site site, TypeMender types) throws IOException {
        List<XsdElement> texts = new ArrayList<>();
        for (Path file : site.document().files()) {
            texts.add(edits.root(file));
        }
        Consumer<String> complaint = what -> complaints.add(site + ": " + what);
        XsdElement type = at(site.place());
        List<XsdElement> members = Stream.concat(
                        type.children("sequence").flatMap(sequence -> sequence.children("element")),
                        type.children("attribute"))
                .toList();
        Additions additions = site.additions();
        for (ValueMisfits met : additions.known.values()) {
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
        members.forEach(
                member -> types.addAliases(member, additions.otherNames.getOrDefault(member.get("name"), Set.of())));
        if (!additions.text.isEmpty() && site.block().text().isEmpty()) {
            complaint.accept("it has text between its elements");
        }
        boolean plain = type.children().stream()
                        .allMatch(part -> part.name().matches("annotation|sequence|attribute|attributeGroup"))
                && site.block().content().isPlain();
        if (plain) {
            addElements(type, additions, site.isEnvelope(), complaint);
            additions.attributes.forEach(
                    (name, values) -> edits.append(type, Declarations.attribute(name, values, additions)));
        } else if (!additions.attributes.isEmpty() || !additions.elements.isEmpty()) {
            complaint.accept("it is no plain sequence, so add these by hand: " + additions.attributes.keySet() + " "
                    + additions.elements.keySet());
        }
    }

    private void addElements(XsdElement type, Additions additions, boolean headers, Consumer<String> complaint) {
        Optional<XsdElement> sequence = type.child("sequence");
        List<XsdElement> listed =
                sequence.stream().flatMap(found -> found.children("element")).toList();
        Optional<List<String>> order = additions.order(
                listed.stream().map(element -> element.get("name")).toList());
        if (order.isEmpty()) {
            complaint.accept("its elements come in an order that no sequence fits");
            return;
        }
        Optional<XsdElement> previous = sequence.flatMap(found -> found.child("annotation"));
        List<String> ofANewSequence = new ArrayList<>();
        for (String name : order.get()) {
            Additions inside = additions.elements.get(name);
            if (inside == null) {
                previous = listed.stream()
                        .filter(element -> element.get("name").equals(name))
                        .findFirst();
            } else if (sequence.isPresent()) {
                edits.insert(sequence.get(), previous, Declarations.element(name, additions, headers, complaint));
            } else {
                ofANewSequence.addAll(Declarations.element(name, additions, headers, complaint));
            }
        }
        if (!ofANewSequence.isEmpty()) {
            edits.insert(type, type.child("annotation"), Declarations.sequence(ofANewSequence));
        }
    }
}
