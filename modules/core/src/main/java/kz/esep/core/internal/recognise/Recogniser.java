package kz.esep.core.internal.recognise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.xml.XMLConstants;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.InputLimits;
import kz.esep.core.internal.parse.Receiver;
import kz.esep.core.internal.plan.FormatPlan;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Direction;
import kz.esep.core.spi.Refusal;
import org.jspecify.annotations.Nullable;

/** Holds a document's start back until its format is known, and then passes everything to that format's receiver. */
public final class Recogniser implements Receiver {
    private static final int EVENT_CHARACTERS = 20;

    private record Root(String name, int line, int column) {}

    private final List<FormatPlan> formats;
    private final BiFunction<FormatPlan, CandidateFormats, Receiver> onceKnown;
    private final boolean holdsStrangers;
    private final @Nullable String preferred;
    private final List<Consumer<Receiver>> held = new ArrayList<>();
    private final Set<String> skippedNames = new HashSet<>();
    private @Nullable Root root;
    private @Nullable CandidateFormats candidates;
    private @Nullable Receiver target;
    private @Nullable Descriptor chosen;
    private int depth;
    private int heldCharacters;

    /** Whether the root's open element is in no candidate, so that nothing inside it need be held. */
    private boolean inStranger;

    /** Only a listener needs what is inside the unknown elements that stand before the format is known. */
    public Recogniser(
            List<FormatPlan> formats,
            @Nullable String preferred,
            boolean holdsStrangers,
            BiFunction<FormatPlan, CandidateFormats, Receiver> onceKnown) {
        this.formats = formats;
        this.holdsStrangers = holdsStrangers;
        this.preferred = preferred;
        this.onceKnown = onceKnown;
    }

    /** Tells whether what has been read shows the document to follow a published schema. */
    public boolean isPublished() {
        return chosen != null ? chosen.published() : candidates != null && candidates.arePublished();
    }

    /** Returns the direction of a document that has ended. */
    Direction direction() {
        return requireNonNull(chosen).direction();
    }

    @Override
    public void declare(String prefix, String namespace) {
        if (target != null) {
            target.declare(prefix, namespace);
        } else {
            hold(next -> next.declare(prefix, namespace), namespace);
        }
    }

    @Override
    public void startTag(String namespace, String prefix, String name, int line, int column) {
        enter(line, column);
        if (target != null) {
            target.startTag(namespace, prefix, name, line, column);
        } else {
            meet(next -> next.startTag(namespace, prefix, name, line, column), name, line, column);
            if (depth == 1) {
                narrow(namespace);
            }
        }
    }

    @Override
    public void start(String name, int line, int column) {
        enter(line, column);
        if (depth == 2) {
            narrow(null);
        }
        if (target != null) {
            target.start(name, line, column);
        } else {
            meet(next -> next.start(name, line, column), name, line, column);
        }
    }

    @Override
    public void attribute(String namespace, String prefix, String name, String value) {
        if (target != null) {
            target.attribute(namespace, prefix, name, value);
        } else {
            InputLimits.countName(skippedNames, name);
            hold(next -> next.attribute(namespace, prefix, name, value), value);
        }
    }

    @Override
    public void field(String name, String value, int line, int column) {
        if (candidates == null && name.equals(XMLConstants.XMLNS_ATTRIBUTE)) {
            narrow(value);
            return;
        }
        narrow(null);
        if (target == null && depth == 1) {
            choose(requireNonNull(candidates).byMark(name));
        }
        if (target != null) {
            target.field(name, value, line, column);
        } else {
            hold(next -> next.field(name, value, line, column), value);
        }
    }

    @Override
    public void text(String text) {
        if (target != null) {
            target.text(text);
        } else {
            hold(next -> next.text(text), text);
        }
    }

    @Override
    public void end() {
        narrow(null);
        inStranger &= --depth > 1;
        if (target == null && depth == 0) {
            chooseTheLikely(() -> atRoot(requireNonNull(candidates).undecided()));
        }
        if (target != null) {
            target.end();
        } else {
            hold(Receiver::end, "");
        }
    }

    @Override
    public boolean wantsSpace() {
        return target != null ? target.wantsSpace() : depth > 1;
    }

    @Override
    public boolean isSatisfied() {
        return target != null && target.isSatisfied();
    }

    private void enter(int line, int column) {
        if (++depth > InputLimits.DEPTH) {
            throw CoreMessages.refusal("limit.depth", InputLimits.DEPTH).orAt(line, column);
        }
    }

    private void meet(Consumer<Receiver> start, String name, int line, int column) {
        InputLimits.countName(skippedNames, name);
        hold(start, name);
        if (depth == 1) {
            root = new Root(name, line, column);
        } else if (depth == 2) {
            CandidateFormats possible = requireNonNull(candidates);
            choose(target == null ? possible.byMark(name) : null);
            inStranger = !holdsStrangers && target == null && !possible.isMember(name);
        }
    }

    /** Finds the candidates for the root, unless that has been done. */
    private void narrow(@Nullable String namespace) {
        if (candidates == null) {
            try {
                candidates = new CandidateFormats(
                        formats, namespace, requireNonNull(root).name());
            } catch (Refusal refusal) {
                throw atRoot(refusal);
            }
            choose(candidates.byRoot());
        }
    }

    private void choose(@Nullable FormatPlan format) {
        if (format != null) {
            Receiver receiver = onceKnown.apply(format, requireNonNull(candidates));
            chosen = format.descriptor();
            target = receiver;
            for (Consumer<Receiver> event : held) {
                event.accept(receiver);
            }
            held.clear();
        }
    }

    /** No more can be learnt, since the root has ended or too much is held. */
    private void chooseTheLikely(Supplier<Refusal> otherwise) {
        List<FormatPlan> likely = candidates == null ? List.of() : candidates.likely();
        choose(likely.stream()
                .filter(format -> likely.size() == 1 || format.definition().id().equals(preferred))
                .findFirst()
                .orElseThrow(otherwise));
    }

    private void hold(Consumer<Receiver> event, String content) {
        if (!inStranger) {
            held.add(event);
            heldCharacters += EVENT_CHARACTERS + content.length();
            if (heldCharacters > InputLimits.TOKEN_LENGTH) {
                chooseTheLikely(() -> candidates == null || candidates.likely().isEmpty()
                        ? CoreMessages.refusal("limit.header", InputLimits.TOKEN_LENGTH)
                        : atRoot(candidates.undecided()));
            }
        }
    }

    private Refusal atRoot(Refusal refusal) {
        return refusal.orAt(requireNonNull(root).line(), root.column());
    }
}
