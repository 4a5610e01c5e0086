package kz.esep.owner.suggest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.spi.Definition;
import kz.esep.core.spi.Refusal;
import kz.esep.core.support.FindingIds;
import kz.esep.core.support.ReadingListener;
import kz.esep.core.support.Texts;
import kz.esep.generator.XsdDefinition;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.Position;
import org.jspecify.annotations.Nullable;

/** Listens to the reading of reports, and gathers what does not fit their schemas. */
final class ReportSurvey implements ReadingListener {
    private static final int MOST_NAMES = 2_000;

    /** A type of a document. Documents that share the type share its additions. */
    record Site(Document document, Position place, Block block, Additions additions) {

        boolean isEnvelope() {
            return document.descriptor().envelope() != null
                    && block.equals(document.descriptor().rootBlock());
        }

        @Override
        public String toString() {
            return document.id() + ", " + block.name();
        }
    }

    /** An element that has not ended. Among its members, an attribute's name is led by @. */
    private static final class OpenElement {
        final String name;
        final List<Field> fields;
        final Additions additions;
        final Set<String> known = new HashSet<>();
        final Set<String> unknown = new HashSet<>();
        final StringBuilder text = new StringBuilder();

        @Nullable
        String lastChild;

        OpenElement(String name, List<Field> fields, Additions additions) {
            this.name = name;
            this.fields = fields;
            this.additions = additions;
        }

        void addChild(String child, Set<String> members) {
            members.add(child);
            additions.follows(child, requireNonNullElse(lastChild, child));
            lastChild = child;
        }
    }

    final Set<String> complaints = new LinkedHashSet<>();
    final Map<String, List<Path>> reportsByFormat = new HashMap<>();
    private final Map<Position, Site> sites = new LinkedHashMap<>();
    private final Deque<OpenElement> open = new ArrayDeque<>();
    private @Nullable Document document;
    private int newNames;

    /** Gives what an unknown element of a name is gathered in, when it is first met at a place. */
    private Function<String, Additions> gathering = name -> new Additions();

    Collection<Site> sites() {
        return sites.values();
    }

    void read(List<Path> reports, List<Document> documents) throws IOException {
        List<Definition> formats = documents.stream()
                .<Definition>map(each -> new XsdDefinition(each, List.of()))
                .toList();
        for (Path report : reports) {
            open.clear();
            document = null;
            try {
                ReadingListener.read(Input.of(report), formats, format -> {
                    document = ((XsdDefinition) format).document();
                    reportsByFormat
                            .computeIfAbsent(format.id(), id -> new ArrayList<>())
                            .add(report);
                    return this;
                });
            } catch (Refusal refusal) {
                Finding reason = refusal.toFinding(Language.EN);
                // A long body that marks no format outgrows what recognition holds back.
                boolean foreign = document == null
                        && Set.of(FindingIds.UNKNOWN_FORMAT, FindingIds.LIMIT).contains(reason.rule());
                complaints.add(report
                        + (foreign
                                ? ": it is none of the reports that our own XSDs describe"
                                : ": it is not XML that can be read to its end, at line " + reason.line()));
            }
        }
    }

    /** Has all that follows gathered as the unknown content of a holder, and returns this listener. */
    ReportSurvey into(Additions holder, Function<String, Additions> gathering) {
        this.gathering = gathering;
        open.clear();
        open.push(new OpenElement("", List.of(), holder));
        return this;
    }

    /** Returns what the open element is gathered in. */
    Additions current() {
        return top().additions;
    }

    @Override
    public void startBlock(Block block) {
        Document format = requireNonNull(document);
        String typeName = open.isEmpty() ? format.rootClass() : block.typeName();
        if (!open.isEmpty()) {
            top().addChild(block.name(), top().known);
        }
        // An element that is only a value has no complex type to add to.
        Additions additions = block.isValue()
                ? new Additions()
                : sites.computeIfAbsent(
                                requireNonNull(format.types().get(typeName)).position(),
                                place -> new Site(format, place, block, new Additions()))
                        .additions();
        open.push(new OpenElement(block.name(), block.fields(), additions));
    }

    @Override
    public void startUnknown(String name) {
        Additions inside = fresh(top().additions.elements, name, () -> gathering.apply(name));
        inside.repeats |= top().unknown.contains(name);
        inside.count++;
        top().addChild(name, top().unknown);
        open.push(new OpenElement(name, List.of(), inside));
    }

    @Override
    public void end() {
        OpenElement element = top();
        element.additions.text.add(element.text.toString());
        element.additions.noteTogether(element.unknown, element.known);
        for (Field field : element.fields) {
            if (field.required() && !field.ownText() && !element.known.contains(marked(field))) {
                misfits(field).unmendable.add("is required, and is missing. If it has been renamed, add an e:alias");
            }
        }
        open.pop();
    }

    @Override
    public void field(Field field) {
        if (field.isElement()) {
            top().addChild(field.xmlName(), top().known);
        } else {
            top().known.add(marked(field));
        }
    }

    @Override
    public void value(Field field, String written, @Nullable String read, boolean departs) {
        if (!field.ownText()) {
            misfits(field).add(Texts.trim(written), read, departs);
        }
    }

    @Override
    public void misspelt(String name, String written) {
        if (!open.isEmpty()) {
            top().additions
                    .otherNames
                    .computeIfAbsent(name, key -> new HashSet<>())
                    .add(written);
        }
    }

    @Override
    public void unknownAttribute(String namespace, String name, String value) {
        if (namespace.isEmpty()) {
            top().unknown.add("@" + name);
            fresh(top().additions.attributes, name, NewValues::new).add(value);
        } else {
            complaints.add(top().name + " has an attribute of another namespace");
        }
    }

    @Override
    public void strayText(String part) {
        if (top().lastChild == null) {
            top().text.append(part);
        }
    }

    private OpenElement top() {
        return open.element();
    }

    private static String marked(Field field) {
        return (field.attribute() ? "@" : "") + field.xmlName();
    }

    private <T> T fresh(Map<String, T> members, String name, Supplier<T> empty) {
        if (!members.containsKey(name) && ++newNames > MOST_NAMES) {
            throw new IllegalArgumentException(
                    "the files have more than " + MOST_NAMES + " unknown names, so they are another format");
        }
        return members.computeIfAbsent(name, key -> empty.get());
    }

    private ValueMisfits misfits(Field field) {
        return top().additions.known.computeIfAbsent(field.name(), name -> new ValueMisfits(field));
    }
}
