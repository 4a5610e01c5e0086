package kz.esep.core.internal.read;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.internal.CompiledFormat;
import kz.esep.core.internal.Say;
import kz.esep.core.model.Block;
import kz.esep.core.spi.Refusal;
import org.jspecify.annotations.Nullable;

/** Tells a document's format from its root element and, where formats share a root, from the element inside it. */
final class Recogniser {
    private static final Set<String> SIGNATURE_ROOTS = Set.of("Signature", "EncryptedData", "SignedData");

    private final List<CompiledFormat> formats;
    private final List<CompiledFormat> candidates;
    private final String root;
    private @Nullable String firstChild;

    Recogniser(List<CompiledFormat> formats, String root) {
        this.formats = formats;
        this.root = root;
        this.candidates = formats.stream()
                .filter(format -> format.definition().root().equalsIgnoreCase(root))
                .toList();
        if (SIGNATURE_ROOTS.contains(root) && candidates.isEmpty()) {
            throw Say.refusal("wrong-file.signed");
        } else if (root.equalsIgnoreCase("html") && candidates.isEmpty()) {
            throw Say.refusal("wrong-file.html");
        } else if (candidates.isEmpty()) {
            throw unknown();
        }
    }

    /** Returns one of the formats with this root. They agree on whether it is an envelope, and on their direction. */
    CompiledFormat any() {
        return candidates.get(0);
    }

    /** Returns the format whose body has this name. */
    @Nullable
    CompiledFormat byBody(String name) {
        firstChild = requireNonNullElse(firstChild, name);
        // A body is usually named by its code, which spares building the other descriptors.
        return Stream.concat(
                        candidates.stream()
                                .filter(format -> format.definition().id().equals(name)),
                        candidates.stream())
                .filter(format -> names(format.descriptor().body(), name))
                .findFirst()
                .orElse(null);
    }

    Refusal unknown() {
        String known = formats.stream().map(format -> format.definition().id()).collect(joining(", "));
        return Say.refusal("unknown-format", firstChild == null ? root : root + "/" + firstChild, known);
    }

    private static boolean names(Block body, String name) {
        return body.name().equalsIgnoreCase(name) || body.aliases().contains(name);
    }
}
