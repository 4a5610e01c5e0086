package kz.esep.generator.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.Identity;
import org.jspecify.annotations.Nullable;

/** Reads {@code e:identity}. */
record IdentityReader(Descriptor format, XsdElement source, Mistakes mistakes) {
    Identity read() {
        Map<String, FieldNames.Match> fields = new LinkedHashMap<>();
        for (String attribute : List.of("firm", "account", "sessionField")) {
            if (source.attributes().containsKey(attribute)) {
                find(source.get(attribute)).ifPresent(match -> fields.put(attribute, match));
            }
        }
        List<String> lists =
                fields.values().stream().map(IdentityReader::repeatingBlocks).toList();
        if (lists.stream()
                .anyMatch(one -> lists.stream().anyMatch(other -> !one.startsWith(other) && !other.startsWith(one)))) {
            mistakes.add(
                    source,
                    "the fields of e:identity stand in lists beside each other, so none says whose the others are");
        }
        if (source.attributes().keySet().containsAll(Set.of("session", "sessionField"))) {
            mistakes.add(source, "e:identity takes session or sessionField, not both");
        }
        UnaryOperator<@Nullable String> path =
                attribute -> fields.containsKey(attribute) ? Places.path(format, fields.get(attribute)) : null;
        return new Identity(
                path.apply("firm"),
                path.apply("account"),
                path.apply("sessionField"),
                source.attributes().get("session"),
                source.attributes().get("replaces"),
                source.get("distinctRows").equals("true"));
    }

    /** Demands that what a document replaces is one of its module, of the same session. */
    static void checkReplaced(List<Document> documents, Mistakes mistakes) {
        for (Document document : documents) {
            Identity own = document.descriptor().identity();
            if (own != null
                    && own.replaces() != null
                    && documents.stream()
                            .filter(other -> other.id().equals(own.replaces()))
                            .map(other -> other.descriptor().identity())
                            .noneMatch(other -> other != null
                                    && other.replaces() == null
                                    && Objects.equals(other.session(), own.session()))) {
                mistakes.add(
                        document.position(),
                        "e:identity replaces " + own.replaces()
                                + ", which must be a document of this module whose e:identity has the same session and replaces none");
            }
        }
    }

    private Optional<FieldNames.Match> find(String name) {
        List<FieldNames.Match> found = AmbiguityLint.of(
                        source, path -> Places.fields(format, path).toList())
                .resolve(name, mistakes);
        if (found.isEmpty()) {
            mistakes.add(source, name + " is not a field of " + format.body().name());
        }
        return found.stream().findFirst();
    }

    /** Returns the path of the innermost list around a field. */
    private static String repeatingBlocks(FieldNames.Match match) {
        var path = new StringBuilder();
        int end = 0;
        for (Block block : match.blocks()) {
            path.append(block.name()).append('/');
            end = block.repeats() ? path.length() : end;
        }
        return path.substring(0, end);
    }
}
