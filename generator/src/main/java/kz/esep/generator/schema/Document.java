package kz.esep.generator.schema;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Text;

/**
 * One XSD with all it includes.
 *
 * @param descriptor what the format's jar will know
 * @param position the {@code e:document} annotation
 * @param files the XSD and its includes
 * @param example the example that the reference shows, if {@link #hasExample()}
 * @param assumptions the points to confirm
 * @param ids the id of each rule and assumption, by its place
 * @param rules where each rule stands, by id
 * @param types where each type that becomes a Java class stands, by name
 * @param rootClass the class of the root element
 */
public record Document(
        Descriptor descriptor,
        Position position,
        List<Path> files,
        Path example,
        List<Assumption> assumptions,
        Map<Position, String> ids,
        Map<String, RuleSource> rules,
        Map<String, TypeSource> types,
        String rootClass) {

    public Document(
            Descriptor descriptor,
            Position position,
            List<Path> files,
            Path example,
            List<Assumption> assumptions,
            Map<Position, String> ids,
            Map<String, RuleSource> rules,
            Map<String, TypeSource> types) {
        this(
                descriptor,
                position,
                files,
                example,
                assumptions,
                ids,
                rules,
                types,
                JavaNames.className(descriptor.root()));
    }

    /** Where a rule stands; {@code onValue} if that is a field or a simple type and not a block. */
    public record RuleSource(Position position, boolean onValue) {}

    /** Where a type stands, and what it says of itself. */
    public record TypeSource(Position position, Text title, Text description) {
        /** Returns where one of its codes, elements or attributes stands, or else the type. It reads the file again. */
        public Position positionOf(String member) {
            try {
                return XsdParser.parse(position.file(), new Mistakes()).stream()
                        .flatMap(XsdElement::andDescendants)
                        .filter(type -> type.position().equals(position))
                        .flatMap(XsdElement::andDescendants)
                        .filter(part -> part.name().matches("enumeration|element|attribute")
                                && member.equals(part.get("value") + part.get("name")))
                        .findFirst()
                        .map(XsdElement::position)
                        .orElse(position);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public String id() {
        return descriptor.id();
    }

    public Path file() {
        return files.get(0);
    }

    public boolean hasExample() {
        return Files.isRegularFile(example);
    }

    /** Returns the elements in the root that tell this document from others with that root. */
    public List<String> marks() {
        return RootElements.marks(descriptor);
    }

    /** Tells whether a file of this document may fit another too, so that its format must be named. */
    public boolean looksLike(Document other) {
        return SchemaLint.lookAlike(this, other);
    }

    /** Returns all elements that the root may hold. */
    public List<String> rootMembers() {
        return RootElements.members(descriptor);
    }
}
