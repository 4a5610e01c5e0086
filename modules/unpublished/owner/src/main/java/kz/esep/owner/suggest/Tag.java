package kz.esep.owner.suggest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An element of an XSD, with its place in the text.
 *
 * @param start the offset of its start tag
 * @param inside the offset after its start tag
 */
record Tag(
        XsdText file,
        String name,
        Map<String, String> attributes,
        int line,
        int start,
        int inside,
        List<Tag> children) {

    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    Stream<Tag> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName));
    }

    Optional<Tag> child(String childName) {
        return children(childName).findFirst();
    }

    Stream<Tag> andDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Tag::andDescendants));
    }
}
