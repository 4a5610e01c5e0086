package kz.esep.owner.suggest;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import kz.esep.core.Input;
import kz.esep.core.model.Descriptor;
import kz.esep.core.support.ReadingListener;
import org.jspecify.annotations.Nullable;

/** Finds the document inside a sample that is a wrapper. A format of the wrapper would take over all that comes in it. */
final class Payload implements ReadingListener {
    /** The root of every ISO 20022 message. */
    private static final String MESSAGE = "Document";

    /** A header or a signature is never the document, however large. */
    private static final Set<String> TRIMMINGS = Set.of("AppHdr", "Signature");

    private final List<Descriptor> known;
    private final Deque<QName> open = new ArrayDeque<>();

    /** How many elements each outermost one of a new namespace holds. Those of the root's own count for the root. */
    private final Map<QName, Long> sizes = new LinkedHashMap<>();

    private @Nullable QName named;

    private Payload(List<Descriptor> known) {
        this.known = known;
    }

    /** Returns the root of the sample's document: a known root inside it, or else that of its largest namespace. */
    static QName in(Path sample, List<Descriptor> known) throws IOException {
        var payload = new Payload(known);
        ReadingListener.readUnknown(Input.of(sample), payload);
        return requireNonNullElse(
                payload.named,
                Collections.max(payload.sizes.entrySet(), Map.Entry.comparingByValue())
                        .getKey());
    }

    @Override
    public void startUnknown(String namespace, String name) {
        var element = new QName(namespace, name);
        QName owner = open.isEmpty() ? element : open.element();
        if (isKnownRoot(element) && named == null) {
            named = element;
        }
        if (!namespace.isEmpty() && !namespace.equals(owner.getNamespaceURI()) && owner.equals(open.peekLast())) {
            owner = element;
            named = named == null && name.equals(MESSAGE) ? element : named;
        }
        open.push(owner);
        sizes.merge(owner, TRIMMINGS.contains(owner.getLocalPart()) ? 0L : 1L, Long::sum);
    }

    @Override
    public void end() {
        open.pop();
    }

    private boolean isKnownRoot(QName element) {
        return known.stream().anyMatch(format -> element.equals(new QName(format.namespace(), format.root())));
    }
}
