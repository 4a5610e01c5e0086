package kz.esep.generator.schema;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one XSD file says before it is resolved. A file that is not well-formed says nothing. */
public final class SchemaFiles {
    private SchemaFiles() {}

    /** Returns the files that it includes or imports by a relative path. */
    public static List<Path> referredToBy(Path xsd) throws IOException {
        return XsdParser.parse(xsd, new Mistakes()).stream()
                .flatMap(LoadedSchema::references)
                .map(reference -> reference.get("schemaLocation"))
                .filter(LoadedSchema::isRelative)
                .map(location -> LoadedSchema.resolve(xsd, location))
                .toList();
    }

    /** Returns the attributes of its {@code e:document}, if it has one. */
    public static Optional<Map<String, String>> documentAnnotation(Path xsd) throws IOException {
        return XsdParser.parse(xsd, new Mistakes())
                .flatMap(schema -> RootElements.annotated(schema, new Mistakes()))
                .flatMap(root -> root.appinfo("document").findFirst())
                .map(XsdElement::attributes);
    }
}
