package kz.esep.core.internal.recognise;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.InputLimits;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.parse.Markup;
import kz.esep.core.internal.parse.NamespacePrefixes;
import kz.esep.core.internal.plan.FormatPlan;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.core.spi.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Finds the one known document inside a wrapper, such as SWIFT's DataPDU, and passes on nothing else. A file whose root
 * is a document's is passed on whole.
 */
public final class Unwrapper implements Markup {
    private static final int NAMED = 10;

    /** The header of ISO 20022. It belongs to the wrapper even where its schema is installed. */
    private static final String HEADER = "AppHdr";

    private record Tag(String namespace, String name, int line, int column) {}

    private final List<FormatPlan> formats;
    private final Recogniser document;
    private final Purpose purpose;
    private final Consumer<Notice> notices;
    private final NamespacePrefixes prefixes = new NamespacePrefixes();
    private final Deque<Tag> open = new ArrayDeque<>();
    private final Set<String> wrapperNames = new HashSet<>();
    private final Set<String> passedOver = new LinkedHashSet<>();
    private List<Tag> around = List.of();
    private @Nullable Tag found;

    /** The first element that has a known root's name in another namespace. */
    private @Nullable Tag stranger;

    /** The names of the elements that have ended in each open one, as long as the document may yet be among them. */
    private final Deque<Set<String>> ended = new ArrayDeque<>();

    private int depthInDocument;

    public Unwrapper(List<FormatPlan> formats, Recogniser document, Purpose purpose, Consumer<Notice> notices) {
        this.formats = formats;
        this.document = document;
        this.purpose = purpose;
        this.notices = notices;
    }

    @Override
    public void declare(String prefix, String namespace) {
        if (depthInDocument > 0) {
            document.declare(prefix, namespace);
        } else {
            prefixes.declare(prefix, namespace);
        }
    }

    @Override
    public void startTag(String namespace, String prefix, String name, int line, int column) {
        if (depthInDocument > 0 || startsTheDocument(new Tag(namespace, name, line, column))) {
            depthInDocument++;
            document.startTag(namespace, prefix, name, line, column);
        }
    }

    @Override
    public void attribute(String namespace, String prefix, String name, String value) {
        if (depthInDocument > 0) {
            document.attribute(namespace, prefix, name, value);
        } else {
            count("@" + name);
        }
    }

    @Override
    public void text(String text) {
        if (depthInDocument > 0) {
            document.text(text);
        } else if (text.contains("</")) {
            // A document may stand as escaped text, which is not read, and must not be missed.
            Pattern.compile("</(?:[\\w.-]+:)?([\\w.-]{1,100})>")
                    .matcher(text)
                    .results()
                    .forEach(tag -> meet(tag.group(1)));
        }
    }

    @Override
    public void end() {
        if (depthInDocument > 0) {
            document.end();
            if (--depthInDocument == 0) {
                prefixes.leave();
            }
            return;
        }
        prefixes.leave();
        Tag tag = open.pop();
        Set<String> inside = ended.pop();
        if (around.contains(tag)) {
            passedOver.addAll(inside);
        } else if (!open.isEmpty()) {
            ended.element().add(tag.name());
        }
        if (open.isEmpty()) {
            finish(tag);
        }
    }

    @Override
    public boolean wantsSpace() {
        return depthInDocument > 0 && document.wantsSpace();
    }

    @Override
    public boolean isSatisfied() {
        return document.isSatisfied();
    }

    private boolean startsTheDocument(Tag tag) {
        prefixes.enter();
        if (open.isEmpty() ? CandidateFormats.mayJudge(formats, tag.namespace(), tag.name()) : isKnown(tag)) {
            if (found != null || wrapperNames.stream().anyMatch(tag.name()::equalsIgnoreCase)) {
                throw several(open.getLast(), tag.name());
            }
            found = tag;
            around = List.copyOf(open);
            prefixes.forEach(document::declare);
            return true;
        }
        open.push(tag);
        ended.push(new LinkedHashSet<>());
        if (open.size() > InputLimits.DEPTH) {
            throw found == null ? unknown(open.getLast()) : CoreMessages.refusal("limit.depth", InputLimits.DEPTH);
        }
        if (stranger == null
                && formats.stream()
                        .anyMatch(format -> format.definition().root().equals(tag.name()))) {
            stranger = tag;
        }
        meet(tag.name());
        return false;
    }

    private boolean isKnown(Tag tag) {
        return (formats.size() == 1 || !tag.name().equals(HEADER))
                && CandidateFormats.isRoot(formats, tag.namespace(), tag.name());
    }

    /** An element with the name of the document's root is another document, even if its namespace is unknown. */
    private void meet(String name) {
        if (found != null && found.name().equalsIgnoreCase(name)) {
            throw several(open.getLast(), name);
        }
        count(name);
    }

    private void count(String name) {
        try {
            InputLimits.countName(wrapperNames, name);
        } catch (Refusal tooMany) {
            throw found == null ? unknown(open.getLast()) : tooMany;
        }
    }

    private void finish(Tag wrapper) {
        if (found == null) {
            throw unknown(wrapper);
        }
        Optional<String> another = traceOfAnother(found);
        if (another.isPresent()) {
            throw several(wrapper, another.get());
        }
        Severity severity = purpose.tolerates(document.direction()) ? Severity.WARNING : Severity.ERROR;
        String names =
                passedOver.stream().limit(NAMED).collect(joining(", ", "", passedOver.size() > NAMED ? ", …" : ""));
        Message message = CoreMessages.get(
                severity == Severity.ERROR ? "envelope.order" : names.isEmpty() ? "envelope" : "envelope.with",
                found.name(),
                wrapper.name(),
                names);
        notices.accept(Notice.ofFile(severity, message).at(wrapper.line(), wrapper.column()));
    }

    /** Finds a second of the elements that hold the document, or a body that has no root around it. */
    private Optional<String> traceOfAnother(Tag root) {
        List<String> holders = around.stream().map(Tag::name).toList();
        Stream<String> bodies = formats.stream()
                .map(FormatPlan::definition)
                .filter(format -> format.hasEnvelope() && format.root().equalsIgnoreCase(root.name()))
                .flatMap(format -> format.marks().stream())
                .filter(name -> wrapperNames.contains(name) && !holders.contains(name));
        return Stream.concat(holders.stream().filter(passedOver::contains), bodies)
                .findFirst();
    }

    private static Refusal several(Tag wrapper, String name) {
        return CoreMessages.refusal("second-document.wrapped", wrapper.name(), name);
    }

    private Refusal unknown(Tag root) {
        Tag named = requireNonNullElse(stranger, root);
        return CandidateFormats.unknown(formats, named.name(), named.namespace())
                .orAt(named.line(), named.column());
    }
}
