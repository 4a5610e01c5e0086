package kz.esep.generator.schema;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.support.ImportsByNamespace;
import kz.esep.shaded.xerces.impl.xs.XMLSchemaLoader;
import kz.esep.shaded.xerces.util.ErrorHandlerWrapper;
import kz.esep.shaded.xerces.xni.XNIException;
import kz.esep.shaded.xerces.xni.grammars.XSGrammar;
import kz.esep.shaded.xerces.xni.parser.XMLInputSource;
import kz.esep.shaded.xerces.xs.XSAnnotation;
import kz.esep.shaded.xerces.xs.XSModel;
import kz.esep.shaded.xerces.xs.XSObjectList;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An XSD with its includes and imports, resolved by Xerces and linked back to the source. Xerces reads a copy that keeps every line
 * and numbers every declaration in a foreign attribute, which it returns in the component's annotation.
 */
final class LoadedSchema {
    private static final Set<String> DECLARATIONS =
            Set.of("element", "attribute", "complexType", "simpleType", "any", "unique", "key", "keyref");
    private static final Pattern NEEDS_ESCAPING = Pattern.compile("[&<\"\t\n\r]");
    private static final Pattern NUMBER = Pattern.compile("esep-source:at\\s*=\\s*\"(\\d+)\"");

    private final Path root;
    private final Mistakes mistakes;
    private final Map<Path, XsdElement> files = new LinkedHashMap<>();
    private final List<XsdElement> numbered = new ArrayList<>();

    LoadedSchema(Path root, Mistakes mistakes) {
        this.root = root;
        this.mistakes = mistakes;
    }

    /** Parses a file and all it includes, and tells whether they are well-formed. */
    boolean parse(Path file) throws IOException {
        if (files.containsKey(file)) {
            return true;
        }
        XsdElement schema = XsdParser.parse(file, mistakes).orElse(null);
        if (schema == null) {
            return false;
        }
        files.put(file, schema);
        new VocabularyLint(schema, mistakes).check(schema);
        boolean whole = true;
        for (XsdElement reference : references(schema).toList()) {
            String location = reference.get("schemaLocation");
            boolean imports = reference.name().equals("import");
            Path other = fileFor(file, location, imports ? reference.get("namespace") : null);
            if (other != null) {
                whole &= parse(other);
            } else if (!location.isEmpty()) {
                mistakes.add(
                        reference,
                        "an " + reference.name() + " must be the relative path of a file under schemas/: " + location
                                + (imports
                                        ? ". Nothing is fetched: give schema add --imports DIR, a folder with the XSD of "
                                                + reference.get("namespace")
                                        : ""));
                whole = false;
            }
        }
        return whole;
    }

    static Stream<XsdElement> references(XsdElement schema) {
        return schema.children().stream()
                .filter(child -> Set.of("include", "import").contains(child.name()));
    }

    /** Returns the file of a location, or else of an imported namespace, or null. */
    private @Nullable Path fileFor(Path from, String location, @Nullable String namespace) {
        return Stream.of(
                        ImportsByNamespace.isRelative(location) ? resolve(from, location) : root,
                        namespace == null
                                ? root
                                : main().position().file().resolveSibling(ImportsByNamespace.pathFor(namespace)))
                .filter(file -> file.startsWith(root) && Files.isRegularFile(file))
                .findFirst()
                .orElse(null);
    }

    /** Schemas from Windows have backslashes. */
    static Path resolve(Path file, String location) {
        return file.resolveSibling(location.replace('\\', '/')).normalize();
    }

    /** Returns the {@code xs:schema} element of the file that was parsed first. */
    XsdElement main() {
        return files.values().iterator().next();
    }

    /** Returns each file's {@code xs:schema} element, the document's own first. */
    Map<Path, XsdElement> files() {
        return files;
    }

    /** Returns the resolved components, unless Xerces finds a mistake. */
    Optional<XSModel> resolve() throws IOException {
        Path main = files.keySet().iterator().next();
        List<SAXParseException> faults = new ArrayList<>();
        var loader = new XMLSchemaLoader();
        loader.setFeature("http://apache.org/xml/features/generate-synthetic-annotations", true);
        loader.setFeature("http://apache.org/xml/features/validation/schema-full-checking", true);
        loader.setEntityResolver(reference -> {
            Path file = fileFor(
                    pathOf(reference.getBaseSystemId()),
                    requireNonNullElse(reference.getLiteralSystemId(), ""),
                    requireNonNullElse(reference.getNamespace(), ""));
            return file == null ? null : input(file);
        });
        loader.setErrorHandler(new ErrorHandlerWrapper(new DefaultHandler() {
            @Override
            public void error(SAXParseException fault) {
                faults.add(fault);
            }
        }));
        try {
            var grammar = (XSGrammar) loader.loadGrammar(input(main));
            for (SAXParseException fault : faults) {
                Path file = fault.getSystemId() == null ? main : pathOf(fault.getSystemId());
                mistakes.add(new Position(file, fault.getLineNumber(), 0), SchemaFaults.inPlainWords(fault));
            }
            return faults.isEmpty() ? Optional.of(grammar.toXSModel()) : Optional.empty();
        } catch (XNIException e) {
            mistakes.add(new Position(main, 1, 0), SchemaFaults.inPlainWords(e));
            return Optional.empty();
        }
    }

    /** Returns the declarations that these lists of Xerces annotations came from, in order and each once. */
    List<XsdElement> sources(XSObjectList... annotationLists) {
        Set<XsdElement> found = new LinkedHashSet<>();
        for (XSObjectList annotations : annotationLists) {
            for (XSAnnotation annotation : items(annotations, XSAnnotation.class)) {
                NUMBER.matcher(annotation.getAnnotationString())
                        .results()
                        .forEach(match -> found.add(numbered.get(Integer.parseInt(match.group(1)))));
            }
        }
        return List.copyOf(found);
    }

    static <T> List<T> items(XSObjectList list, Class<T> type) {
        return ((List<?>) list).stream().map(type::cast).toList();
    }

    private static Path pathOf(String systemId) {
        return Path.of(URI.create(systemId));
    }

    private XMLInputSource input(Path file) {
        var xml = new StringBuilder();
        copy(requireNonNull(files.get(file)), xml, 1);
        return new XMLInputSource(null, file.toUri().toASCIIString(), null, new StringReader(xml.toString()), null);
    }

    /** Appends an element to a text that has reached a line, and returns the line that it reaches then. */
    private int copy(XsdElement source, StringBuilder xml, int reached) {
        int line = Math.max(reached, source.position().line());
        xml.append("\n".repeat(line - reached)).append('<').append(source.qualifiedName());
        source.attributes()
                .forEach((name, value) -> xml.append(' ')
                        .append(name)
                        .append("=\"")
                        .append(NEEDS_ESCAPING
                                .matcher(value)
                                .replaceAll(found -> "&#" + found.group().codePointAt(0) + ";"))
                        .append('"'));
        if (source.name().equals("schema")) {
            xml.append(" xmlns:esep-source=\"urn:esep:source\"");
        } else if (DECLARATIONS.contains(source.name())) {
            xml.append(" esep-source:at=\"").append(numbered.size()).append('"');
            numbered.add(source);
        }
        xml.append('>');
        if (!source.name().equals("appinfo") && !source.name().equals("documentation")) {
            xml.append(source.text().isEmpty() ? "" : "stray text");
            for (XsdElement child : source.children()) {
                line = copy(child, xml, line);
            }
        }
        xml.append("</").append(source.qualifiedName()).append('>');
        return line;
    }
}
