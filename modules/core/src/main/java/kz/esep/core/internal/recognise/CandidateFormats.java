package kz.esep.core.internal.recognise;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.plan.FormatPlan;
import kz.esep.core.model.Block;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Definition;
import kz.esep.core.spi.Refusal;
import org.jspecify.annotations.Nullable;

/** The formats that a document's root element leaves possible, and how the elements inside it tell them apart. */
public final class CandidateFormats {
    private static final Set<String> SIGNATURE_ROOTS = Set.of("Signature", "EncryptedData", "SignedData");

    private final List<FormatPlan> expected;
    private final List<FormatPlan> possible = new ArrayList<>();
    private final String root;
    private final String namespace;
    private final Set<String> children = new LinkedHashSet<>();

    /** Finds the candidates, or throws {@link Refusal}. The namespace is null if the source does not tell it. */
    CandidateFormats(List<FormatPlan> expected, @Nullable String namespace, String root) {
        this.expected = expected;
        this.root = root;
        this.namespace = requireNonNullElse(namespace, "");
        addAll(namespace);
        // A format without a namespace is also read in one, with a warning.
        if (possible.isEmpty()) {
            addAll("");
        }
        if (possible.isEmpty()) {
            throw SIGNATURE_ROOTS.contains(root)
                    ? CoreMessages.refusal("wrong-file.signed")
                    : root.equalsIgnoreCase("html")
                            ? CoreMessages.refusal("wrong-file.html")
                            : unknown(expected, root, this.namespace);
        }
    }

    /** Tells whether a root is a format's, or one that is refused by its name, so that it is no wrapper. */
    static boolean mayJudge(List<FormatPlan> expected, String namespace, String root) {
        return SIGNATURE_ROOTS.contains(root) || root.equalsIgnoreCase("html") || isRoot(expected, namespace, root);
    }

    static boolean isRoot(List<FormatPlan> expected, String namespace, String name) {
        return expected.stream()
                .map(FormatPlan::definition)
                .anyMatch(format -> format.root().equalsIgnoreCase(name)
                        && (format.namespace().isEmpty() || format.namespace().equals(namespace)));
    }

    /** Returns the format if the root alone tells it. */
    @Nullable
    FormatPlan byRoot() {
        return possible.size() == 1 && !possible.get(0).definition().hasEnvelope() ? possible.get(0) : null;
    }

    /** Returns the format that an element in the root marks, unless another format has that element too. */
    @Nullable
    FormatPlan byMark(String name) {
        children.add(name);
        FormatPlan holder = null;
        for (FormatPlan format : possible) {
            if (has(format.definition().rootMembers(), name)) {
                if (holder != null) {
                    return null;
                }
                holder = format;
            }
        }
        return holder != null && has(holder.definition().marks(), name) ? holder : null;
    }

    /** Tells whether an element in the root is the body of one of the candidates. */
    public boolean isBody(String name) {
        return possible.stream()
                .map(FormatPlan::definition)
                .anyMatch(format -> format.hasEnvelope() && has(format.marks(), name));
    }

    /** Tells whether some candidate may have an element of this name in its root. */
    boolean isMember(String name) {
        return possible.stream()
                .map(format -> format.definition().rootMembers())
                .anyMatch(names -> has(names, name) || names.contains(Block.ANY));
    }

    boolean arePublished() {
        return possible.stream().allMatch(format -> format.descriptor().published());
    }

    /** Returns the formats that the root's elements so far speak for alike. One that lacks an element which another has drops out. */
    List<FormatPlan> likely() {
        List<String> marks = children.stream()
                .filter(name -> possible.stream()
                        .anyMatch(format -> has(format.definition().marks(), name)))
                .toList();
        List<FormatPlan> marked = possible.stream()
                .filter(format -> marks.isEmpty()
                        ? !format.definition().hasEnvelope()
                                && children.stream().allMatch(this::isMember)
                        : marks.stream()
                                .anyMatch(name -> has(format.definition().rootMembers(), name)))
                .toList();
        List<FormatPlan> whole = marked.stream()
                .filter(format -> children.stream()
                        .filter(this::isMember)
                        .allMatch(name -> has(format.definition().rootMembers(), name)))
                .toList();
        return whole.isEmpty() ? marked : whole;
    }

    /** Says why no one format has been found. */
    Refusal undecided() {
        List<FormatPlan> likely = likely();
        if (!likely.isEmpty()) {
            return CoreMessages.refusal("ambiguous-format", ids(likely));
        }
        String stranger =
                children.stream().filter(name -> !isMember(name)).findFirst().orElse(null);
        // A namespace says what the document is meant to be, whatever it holds.
        if (stranger == null
                || (!namespace.isEmpty()
                        && namespace.equals(possible.get(0).definition().namespace()))) {
            String bodies = possible.stream()
                    .flatMap(format -> format.definition().marks().stream().limit(1))
                    .distinct()
                    .collect(joining(", "));
            return CoreMessages.refusal(
                    bodies.contains(",") ? "missing-body.any" : "missing-body", root, (Phrase) language -> bodies);
        }
        return unknown(expected, root + "/" + stranger, namespace);
    }

    static Refusal unknown(List<FormatPlan> expected, String found, String namespace) {
        return CoreMessages.refusal(
                "unknown-format", namespace.isEmpty() ? found : found + " (" + namespace + ")", ids(expected));
    }

    private static Phrase ids(List<FormatPlan> formats) {
        String ids = formats.stream().map(format -> format.definition().id()).collect(joining(", "));
        return language -> ids;
    }

    private void addAll(@Nullable String wanted) {
        for (FormatPlan format : expected) {
            Definition names = format.definition();
            if (names.root().equalsIgnoreCase(root) && (wanted == null || wanted.equals(names.namespace()))) {
                possible.add(format);
            }
        }
    }

    private static boolean has(List<String> names, String name) {
        return names.stream().anyMatch(name::equalsIgnoreCase);
    }
}
