package kz.esep.generator.schema;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kz.esep.core.support.ImportsByNamespace;
import org.jspecify.annotations.Nullable;

/** What one XSD file says before it is resolved. A file that is not well-formed says nothing. */
public final class SchemaFiles {
    private SchemaFiles() {}

    /**
     * An include or an import.
     *
     * @param file what its relative path names, or null if it has none
     * @param namespace the one that it imports, or null for an include
     */
    public record Reference(@Nullable Path file, @Nullable String namespace) {}

    /** Returns the files that it includes or imports by a relative path. */
    public static List<Path> referredToBy(Path xsd) throws IOException {
        return references(xsd).stream()
                .map(Reference::file)
                .filter(Objects::nonNull)
                .toList();
    }

    public static List<Reference> references(Path xsd) throws IOException {
        return XsdParser.parse(xsd, new Mistakes()).stream()
                .flatMap(LoadedSchema::references)
                .map(reference -> new Reference(
                        ImportsByNamespace.isRelative(reference.get("schemaLocation"))
                                ? LoadedSchema.resolve(xsd, reference.get("schemaLocation"))
                                : null,
                        reference.name().equals("import") ? reference.get("namespace") : null))
                .toList();
    }

    /** Returns its {@code xs:schema} element. */
    public static Optional<XsdElement> schema(Path xsd) throws IOException {
        return XsdParser.parse(xsd, new Mistakes());
    }

    /** Returns the attributes of its {@code e:document}, if it has one. */
    public static Optional<Map<String, String>> documentAnnotation(Path xsd) throws IOException {
        return XsdParser.parse(xsd, new Mistakes())
                .flatMap(schema -> RootElements.annotated(schema, new Mistakes()))
                .flatMap(root -> root.appinfo("document").findFirst())
                .map(XsdElement::attributes);
    }
}
