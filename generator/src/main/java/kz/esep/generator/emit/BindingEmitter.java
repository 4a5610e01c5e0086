package kz.esep.generator.emit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import javax.xml.XMLConstants;
import kz.esep.core.model.Block;
import kz.esep.core.model.Code;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Text;
import kz.esep.core.model.ValueType;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.JavaNames;
import kz.esep.generator.schema.Mistakes;
import kz.esep.generator.schema.NameLint;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.generator.xjc.BindingNotes;
import org.jspecify.annotations.Nullable;

/**
 * Emits the schema that xjc compiles, with notes for our xjc plugin. The XSDs cannot go to xjc as they are: documents
 * that share a root element clash, unions and patterned dates would become strings, and xjc refuses clashing names.
 */
final class BindingEmitter {
    static final String FILE = "binding.xsd";

    private final StringBuilder xsd = new StringBuilder();
    private final BindingNotes notes = new BindingNotes();
    private final Map<String, BindingClass> classes = new LinkedHashMap<>();
    private final Map<String, ValueType> enums = new LinkedHashMap<>();
    private final Mistakes mistakes;

    private BindingEmitter(Mistakes mistakes) {
        this.mistakes = mistakes;
    }

    /** Returns the files of the xjc folder. The fingerprint makes the schema change when xjc must run again. */
    static Map<String, byte[]> emit(SchemaModule module, String fingerprint, Mistakes mistakes) {
        var emitter = new BindingEmitter(mistakes);
        emitter.notes.put(BindingNotes.FACADE, JavaNames.upperCamel(module.name()));
        emitter.notes.put(
                BindingNotes.DOCUMENTS,
                module.documents().stream().map(Document::id).collect(joining(" ")));
        emitter.line(
                "<xs:schema xmlns:xs='%s' xmlns:j='https://jakarta.ee/xml/ns/jaxb' j:version='3.0'>",
                XMLConstants.W3C_XML_SCHEMA_NS_URI);
        emitter.line(
                "  <xs:annotation><xs:appinfo><j:schemaBindings><j:package name='%s'/></j:schemaBindings></xs:appinfo></xs:annotation>",
                module.packageName());
        module.documents().forEach(emitter::gather);
        emitter.classes.forEach((name, type) -> emitter.complexType(name, type, emitter.namesOfBodies(name, module)));
        emitter.enums.values().forEach(emitter::enumeration);
        String notes = emitter.notes.toString();
        emitter.line("</xs:schema>");
        emitter.line(
                "<!-- Generated from schemas/%s. Inputs: %s %s -->",
                module.name(), fingerprint, UUID.nameUUIDFromBytes(notes.getBytes(UTF_8)));
        return Map.of(FILE, emitter.xsd.toString().getBytes(UTF_8), BindingNotes.FILE, notes.getBytes(UTF_8));
    }

    private void gather(Document document) {
        Descriptor format = document.descriptor();
        Block body = format.body();
        String id = document.id();
        notes.put(
                id,
                BindingNotes.DOCUMENT_DOC,
                Javadoc.of(body.title(), "Document {@code " + id + "}.", body.description()));
        notes.put(id, BindingNotes.DOCUMENT_TYPE, body.typeName());
        notes.put(id, BindingNotes.DOCUMENT_DEFINITION, DefinitionEmitter.className(document));
        String root = format.root() + " " + format.namespace();
        if (!notes.find(document.rootClass(), BindingNotes.ROOT).orElse(root).equals(root)) {
            mistakes.add(
                    document.position(),
                    "the type " + document.rootClass()
                            + " is that of two root elements, and a class has one: derive a type for each");
        }
        notes.put(document.rootClass(), BindingNotes.ROOT, root);
        Block top = format.rootBlock();
        add(top, document.rootClass(), document, format.envelope() != null);
        for (Block holder : top.distinctBlocks()) {
            holder.children().stream()
                    .filter(child -> !child.isValue()
                            || holder.content()
                                            .runs()
                                            .get(holder.content().runOf(child.name()))
                                            .size()
                                    > 1)
                    .forEach(child -> add(child, child.typeName(), document, false));
            holder.fields().stream()
                    .map(Field::type)
                    .filter(BindingType::isEnum)
                    .forEach(type -> {
                        enums.putIfAbsent(type.name(), type);
                        describe(document, type.name());
                    });
        }
        if (format.envelope() != null) {
            notes.put(id, BindingNotes.DOCUMENT_ENVELOPE, document.rootClass());
            notes.put(id, BindingNotes.DOCUMENT_BODY, BindingNotes.ELEMENT + " " + body.name());
            notes.put(
                    id,
                    BindingNotes.DOCUMENT_HEADER,
                    BindingProperty.of(top, format, true).stream()
                            .map(BindingProperty::key)
                            .filter(key -> !key.equals(BindingNotes.ELEMENT + " " + body.name()))
                            .collect(joining("\n")));
        }
    }

    private void add(Block block, String className, Document document, boolean envelope) {
        describe(document, className);
        classes.computeIfAbsent(className, name -> new BindingClass())
                .add(BindingProperty.of(block, document.descriptor(), envelope))
                .forEach(
                        clash -> mistakes.add(
                                document.position(),
                                "another document of this module has " + block.name() + "/" + clash.xmlName()
                                        + " in another shape, and one class must serve both: put this XSD in a module of its own"));
        if (!document.descriptor().published()) {
            Document.TypeSource source = requireNonNull(document.types().get(className));
            for (List<BindingProperty> pair :
                    requireNonNull(classes.get(className)).rivals()) {
                pair.forEach(property -> mistakes.add(
                        source.positionOf(property.xmlName()),
                        pair.stream().map(BindingProperty::wishedName).collect(joining(" and ")) + " of " + className
                                + " would share a Java name: " + NameLint.QUALIFY));
            }
        }
    }

    /** The bodies' classes also get their envelope's properties, so those must not take a name that a body has. */
    private Set<String> namesOfBodies(String envelope, SchemaModule module) {
        Set<String> names = new HashSet<>();
        for (Document document : module.documents()) {
            if (document.rootClass().equals(envelope) && document.descriptor().wrapper() != null) {
                BindingClass body =
                        requireNonNull(classes.get(document.descriptor().body().typeName()));
                Map<String, String> given = body.names(Set.of());
                body.properties()
                        .forEach(property -> names.addAll(
                                BindingClass.accessors(requireNonNull(given.get(property.key())), property)));
            }
        }
        return names;
    }

    /** Each property is a plain element or attribute here. The plugin says what it is in a file. */
    private void complexType(String name, BindingClass type, Set<String> taken) {
        Map<String, String> names = type.names(taken);
        line("  <xs:complexType name='%s'>", name);
        line("    <xs:sequence>");
        type.properties().stream()
                .filter(BindingProperty::isElement)
                .forEach(property -> line(
                        "      <xs:element name='%s' type='%s' minOccurs='0' maxOccurs='%s'/>",
                        names.get(property.key()), property.type(), property.list() ? "unbounded" : "1"));
        line("    </xs:sequence>");
        type.properties().stream()
                .filter(property -> !property.isElement())
                .forEach(property ->
                        line("    <xs:attribute name='%s' type='%s'/>", names.get(property.key()), property.type()));
        line("  </xs:complexType>");
        for (BindingProperty property : type.properties()) {
            String subject = name + "/" + names.get(property.key());
            notes.put(subject, BindingNotes.FORM, property.form());
            notes.put(subject, BindingNotes.XML_NAME, property.xmlName());
            property.notes().forEach((note, value) -> notes.put(subject, note, value));
        }
    }

    private void enumeration(ValueType type) {
        line("  <xs:simpleType name='%s'><xs:restriction base='xs:string'>", type.name());
        for (Code code : type.codes()) {
            line(
                    "    <xs:enumeration value='%s'/>",
                    code.value().replace("&", "&amp;").replace("<", "&lt;").replace("'", "&apos;"));
            notes.put(
                    type.name() + "/" + code.value(),
                    BindingNotes.DOC,
                    Javadoc.of(code.title(), "Code <code>" + Javadoc.escape(code.value()) + "</code>.", Text.NONE));
        }
        line("  </xs:restriction></xs:simpleType>");
    }

    private void describe(Document document, String typeName) {
        Document.TypeSource type = requireNonNull(document.types().get(typeName));
        notes.put(
                typeName,
                BindingNotes.DOC,
                Javadoc.of(type.title().or(new Text(typeName, typeName, typeName)), "", type.description()));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's jar is not worth a dependency.
    private void line(String format, @Nullable Object... arguments) {
        xsd.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }
}
