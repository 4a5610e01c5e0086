package kz.esep.core.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kz.esep.core.internal.Ceilings;
import kz.esep.core.internal.CompiledFormat;
import kz.esep.core.internal.Events;
import kz.esep.core.internal.Purpose;
import kz.esep.core.internal.Say;
import kz.esep.core.internal.value.Normaliser;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Intake;
import kz.esep.core.spi.Refusal;
import org.jspecify.annotations.Nullable;

/** Follows a document's elements from its root: recognises the format, and hands the body to a {@link BodyAssembler}. */
public final class Assembler implements Intake {
    private final List<CompiledFormat> formats;
    private final Purpose purpose;
    private final @Nullable Prolog prolog;
    private final Events events;
    private final Set<String> strangeNames = new HashSet<>();
    private @Nullable Root root;
    private @Nullable BodyAssembler body;
    private int depth;

    /** The depth of the element that is being skipped with all inside it, or 0. */
    private int skippedAt;

    private record Root(String path, Recogniser recogniser, Drift drift, int line, int column) {}

    /** Creates an assembler for XML with this prolog, or for values from elsewhere if it is null. */
    public Assembler(List<CompiledFormat> formats, Purpose purpose, @Nullable Prolog prolog, Events events) {
        this.formats = formats;
        this.purpose = purpose;
        this.prolog = prolog;
        this.events = events;
    }

    @Override
    public void start(String name, int line, int column) {
        if (++depth > Ceilings.DEPTH) {
            throw Say.refusal("limit.depth", Ceilings.DEPTH).orAt(line, column);
        }
        BodyAssembler open = openBody();
        if (skippedAt > 0) {
            Names.count(strangeNames, name);
            if (open != null) {
                open.hidden(name, line, column);
            }
        } else if (root == null) {
            startRoot(name, line, column);
        } else if (!(open != null ? open.start(name, line, column) : startInEnvelope(root, name, line, column))) {
            Names.count(strangeNames, name);
            skippedAt = depth;
        }
    }

    @Override
    public void field(String name, String value, int line, int column) {
        BodyAssembler open = openBody();
        if (skippedAt == 0 && open != null && open.field(name, value, line, column)) {
            return;
        }
        Names.count(strangeNames, name);
        if (skippedAt == 0) {
            root().drift().unknown("unknown-field", name, path(), line, column);
        }
    }

    @Override
    public void end() {
        BodyAssembler open = openBody();
        if (skippedAt == depth) {
            skippedAt = 0;
        } else if (skippedAt == 0 && open != null) {
            open.end();
        }
        if (--depth == 0 && body == null) {
            throw root().recogniser().unknown().orAt(root().line(), root().column());
        }
    }

    /** Tells whether white space is part of a value here. */
    boolean isInField() {
        return skippedAt == 0 && body != null && body.isInField();
    }

    void text(String text) {
        BodyAssembler open = openBody();
        if (skippedAt == 0 && open != null) {
            open.text(text);
        } else if (skippedAt == 0) {
            root().drift().unknown("stray-text", "#text", path(), root().line(), root().column());
        }
    }

    void namespace(String uri, int line, int column) {
        if (skippedAt == 0) {
            root().drift().unknown("namespace", uri, root().path(), line, column);
        }
    }

    private void startRoot(String name, int line, int column) {
        Recogniser recogniser;
        try {
            recogniser = new Recogniser(formats, name);
        } catch (Refusal refusal) {
            throw refusal.orAt(line, column);
        }
        Descriptor any = recogniser.any().descriptor();
        root = new Root("/" + any.root(), recogniser, new Drift(any.direction(), purpose, events), line, column);
        if (any.envelope() == null) {
            startBody(recogniser.any(), name, line, column);
        } else if (!name.equals(any.root())) {
            root.drift().misspelt(name, any.root(), root.path(), line, column);
        }
    }

    private boolean startInEnvelope(Root envelope, String name, int line, int column) {
        CompiledFormat format = envelope.recogniser().byBody(name);
        if (format == null) {
            envelope.drift().unknown("unknown-block", name, envelope.path(), line, column);
        } else if (body != null) {
            envelope.drift().fault(Say.that("second-document", name), name, envelope.path(), line, column);
        } else {
            startBody(format, name, line, column);
            return true;
        }
        return false;
    }

    private void startBody(CompiledFormat format, String name, int line, int column) {
        events.begin(format, prolog);
        var normaliser = new Normaliser(format.descriptor().direction(), purpose, prolog != null, events);
        body = new BodyAssembler(format, prolog != null, normaliser, root().drift(), events);
        body.open(format.plan(), name, line, column);
    }

    private @Nullable BodyAssembler openBody() {
        return body != null && body.isOpen() ? body : null;
    }

    private String path() {
        BodyAssembler open = openBody();
        return open != null ? open.path() : root().path();
    }

    private Root root() {
        return requireNonNull(root);
    }
}
