package kz.esep.owner.suggest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kz.esep.core.internal.plan.Members;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.Position;

/** Streams reports past their schemas, and gathers what does not fit. */
final class Survey {
    private static final int MOST_NAMES = 2_000;

    /** A type of a document. Documents that share the type share its additions. */
    record Site(Document document, Position place, Block block, Members members, Additions additions) {
        boolean isEnvelope() {
            return document.descriptor().envelope() != null
                    && block.equals(document.descriptor().rootBlock());
        }

        @Override
        public String toString() {
            return document.id() + ", " + block.name();
        }
    }

    private final List<Document> documents;
    private final Set<String> complaints;
    private final Map<Position, Site> sites = new LinkedHashMap<>();
    private final Map<String, List<Path>> reportsByFormat;
    private int newNames;

    Survey(List<Document> documents, Set<String> complaints, Map<String, List<Path>> reportsByFormat) {
        this.documents = documents;
        this.complaints = complaints;
        this.reportsByFormat = reportsByFormat;
    }

    Collection<Site> sites() {
        return sites.values();
    }

    void add(Path report) throws IOException {
        try {
            Optional<Document> document = ReportReader.read(report, this::recognise);
            if (document.isEmpty()) {
                complaints.add(report + ": it is none of the reports that our own XSDs describe");
            } else {
                reportsByFormat
                        .computeIfAbsent(document.get().id(), id -> new ArrayList<>())
                        .add(report);
                ReportReader.read(report, xml -> {
                    Document found = document.get();
                    known(xml, found, found.descriptor().rootBlock(), found.rootClass());
                    return found;
                });
            }
        } catch (XMLStreamException e) {
            complaints.add(report + ": it is not XML that can be read to its end"
                    + (e.getLocation() == null
                            ? ""
                            : ", at line " + e.getLocation().getLineNumber()));
        }
    }

    private Optional<Document> recognise(XMLStreamReader xml) throws XMLStreamException {
        String root = xml.getLocalName();
        List<Document> candidates = documents.stream()
                .filter(document -> document.descriptor().root().equalsIgnoreCase(root))
                .toList();
        for (int depth = 1; depth > 0 && candidates.size() > 1; ) {
            xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            if (depth == 2 && xml.isStartElement()) {
                List<Document> marked = candidates.stream()
                        .filter(document -> document.marks().stream().anyMatch(xml.getLocalName()::equalsIgnoreCase))
                        .toList();
                candidates = marked.isEmpty() ? candidates : marked;
            }
        }
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    private void known(XMLStreamReader xml, Document document, Block block, String typeName) throws XMLStreamException {
        Position place = requireNonNull(document.types().get(typeName)).position();
        Site site = sites.computeIfAbsent(
                place, key -> new Site(document, place, block, new Members(block), new Additions()));
        Members members = site.members();
        Additions additions = site.additions();
        Set<String> present = new HashSet<>();
        Set<String> unknown = new HashSet<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String name = xml.getAttributeLocalName(i);
            int index = requireNonNullElse(xml.getAttributeNamespace(i), "").isEmpty()
                    ? members.attributeIndex(name)
                    : Members.NONE;
            if (index == Members.NONE) {
                unknown.add("@" + name);
                unknownAttribute(xml, i, additions);
            } else {
                Field field = members.field(index);
                present.add(marked(field));
                additions.spelled(field.xmlName(), field.aliases(), name);
                misfits(additions, field).add(xml.getAttributeValue(i));
            }
        }
        children(xml, additions, name -> {
            int childIndex = members.childIndex(name);
            int fieldIndex = members.fieldIndex(name);
            if (childIndex == Members.NONE && fieldIndex == Members.NONE) {
                childIndex = members.childIndexIgnoringCase(name);
                fieldIndex = members.fieldIndexIgnoringCase(name);
            }
            if (childIndex != Members.NONE) {
                Block child = block.children().get(childIndex);
                present.add(child.name());
                additions.spelled(child.name(), child.aliases(), name);
                if (child.isValue()) {
                    xml.getElementText();
                } else {
                    known(xml, document, child, child.typeName());
                }
                return Optional.of(child.name());
            }
            Field field = fieldIndex == Members.NONE ? null : members.field(fieldIndex);
            if (field == null || field.attribute() || field.ownText()) {
                unknown.add(name);
                return Optional.empty();
            }
            present.add(marked(field));
            additions.spelled(field.xmlName(), field.aliases(), name);
            misfits(additions, field).add(xml.getElementText());
            return Optional.of(field.xmlName());
        });
        additions.noteTogether(unknown, present);
        for (Field field : block.fields()) {
            if (field.required() && !field.ownText() && !present.contains(marked(field))) {
                misfits(additions, field)
                        .unmendable
                        .add("is required, and is missing. If it has been renamed, add an e:alias");
            }
        }
    }

    private static String marked(Field field) {
        return (field.attribute() ? "@" : "") + field.xmlName();
    }

    private interface KnownChild {
        /** Reads a child if the schema has it, and returns its name there. */
        Optional<String> read(String name) throws XMLStreamException;
    }

    private void children(XMLStreamReader xml, Additions additions, KnownChild known) throws XMLStreamException {
        var text = new StringBuilder();
        String previous = null;
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isCharacters() && (!xml.isWhiteSpace() || !text.isEmpty()) && previous == null) {
                text.append(xml.getText());
            } else if (xml.isStartElement()) {
                String written = xml.getLocalName();
                Optional<String> listed = known.read(written);
                String name = listed.orElse(written);
                if (listed.isEmpty()) {
                    Additions inner = fresh(additions.elements, name, Additions::new);
                    inner.repeats |= name.equals(previous);
                    unknown(xml, inner);
                }
                additions.follows(name, requireNonNullElse(previous, name));
                previous = name;
            }
        }
        additions.text.add(text.toString());
    }

    private void unknown(XMLStreamReader xml, Additions additions) throws XMLStreamException {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            unknownAttribute(xml, i, additions);
        }
        children(xml, additions, name -> Optional.empty());
    }

    private void unknownAttribute(XMLStreamReader xml, int index, Additions additions) {
        String namespace = requireNonNullElse(xml.getAttributeNamespace(index), "");
        if (namespace.isEmpty()) {
            fresh(additions.attributes, xml.getAttributeLocalName(index), NewValues::new)
                    .add(xml.getAttributeValue(index));
        } else if (!namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
            complaints.add(xml.getLocalName() + " has an attribute of another namespace");
        }
    }

    private <T> T fresh(Map<String, T> members, String name, Supplier<T> empty) {
        if (!members.containsKey(name) && ++newNames > MOST_NAMES) {
            throw new IllegalArgumentException(
                    "the files have more than " + MOST_NAMES + " unknown names, so they are another format");
        }
        return members.computeIfAbsent(name, key -> empty.get());
    }

    private static ValueMisfits misfits(Additions additions, Field field) {
        return additions.known.computeIfAbsent(field.name(), name -> new ValueMisfits(field));
    }
}
