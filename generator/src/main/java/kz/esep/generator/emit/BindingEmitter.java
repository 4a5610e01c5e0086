package kz.esep.generator.emit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import javax.xml.XMLConstants;
import kz.esep.core.model.Block;
import kz.esep.core.model.Code;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Text;
import kz.esep.core.model.ValueType;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.JavaNames;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.generator.xjc.BindingNotes;

/**
 * Emits the schema that xjc compiles, with notes for our xjc plugin. The hand-written XSDs cannot go to xjc as they
 * are: documents that share a root element clash, and unions and patterned dates would all become strings.
 */
final class BindingEmitter {
    private final StringBuilder xsd = new StringBuilder();
    private final BindingNotes notes = new BindingNotes();
    private final Set<String> emitted = new HashSet<>();

    /** Returns the files of the xjc folder. The fingerprint makes the schema change when xjc must run again. */
    static Map<String, byte[]> emit(SchemaModule module, String fingerprint) {
        var emitter = new BindingEmitter();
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
        module.documents().forEach(emitter::document);
        String notes = emitter.notes.toString();
        emitter.line("</xs:schema>");
        emitter.line(
                "<!-- Generated from schemas/%s. Inputs: %s %s -->",
                module.name(), fingerprint, UUID.nameUUIDFromBytes(notes.getBytes(UTF_8)));
        return Map.of("binding.xsd", emitter.xsd.toString().getBytes(UTF_8), BindingNotes.FILE, notes.getBytes(UTF_8));
    }

    private void document(Document document) {
        Block body = document.descriptor().body();
        notes.put(
                BindingNotes.DOCUMENT_DOC + document.id(),
                Javadoc.of(body.title(), "Document {@code " + document.id() + "}.", body.description()));
        notes.put(BindingNotes.DOCUMENT_TYPE + document.id(), body.typeName());
        notes.put(BindingNotes.DOCUMENT_DEFINITION + document.id(), DefinitionEmitter.className(document));
        body.andDescendants()
                .filter(block -> emitted.add(block.typeName()))
                .forEach(block -> complexType(document, block));
        body.andDescendants()
                .flatMap(block -> block.fields().stream())
                .map(Field::type)
                .filter(type -> BindingType.isEnum(type) && emitted.add(type.name()))
                .forEach(type -> enumeration(document, type));
    }

    private void complexType(Document document, Block block) {
        describe(document, block.typeName());
        line("  <xs:complexType name='%s'>", block.typeName());
        line("    <xs:sequence>");
        block.fields().stream().filter(field -> !field.attribute()).forEach(field -> field(document, block, field));
        for (Block child : block.children()) {
            line(
                    "      <xs:element name='%s' type='%s' minOccurs='0' maxOccurs='%s'/>",
                    child.name(), child.typeName(), child.repeats() ? "unbounded" : "1");
            String key = block.typeName() + "/" + child.name();
            notes.put(
                    BindingNotes.DOC + key,
                    Javadoc.of(child.title(), "Block {@code " + child.name() + "}.", Text.NONE));
            notes.mark(BindingNotes.NULLABLE + key, child.minOccurs() == 0 && !child.repeats());
        }
        line("    </xs:sequence>");
        block.fields().stream().filter(Field::attribute).forEach(field -> field(document, block, field));
        line("  </xs:complexType>");
    }

    private void field(Document document, Block block, Field field) {
        ValueType type = field.type();
        String key = block.typeName() + "/" + field.name();
        boolean plainText = type.kind() == Kind.TEXT && !BindingType.isEnum(type);
        boolean nullable = !field.required() || (type.allowsEmpty() && !plainText);
        line(
                field.attribute()
                        ? "    <xs:attribute name='%s' type='%s'/>"
                        : "      <xs:element name='%s' type='%s' minOccurs='0'/>",
                field.name(),
                BindingType.of(type));
        String presence = nullable
                ? "null if it is absent or empty"
                : field.needsValue() ? "required" : "required, and may be empty";
        notes.put(
                BindingNotes.DOC + key,
                Javadoc.of(
                        field.title(), "Field {@code " + field.name() + "}: " + presence + ".", field.description()));
        notes.mark(BindingNotes.NULLABLE + key, nullable);
        notes.mark(
                BindingNotes.KEEPS_TEXT + key,
                type.allowsBareDate()
                        || (BindingType.isEnum(type) && document.descriptor().direction() == Direction.INBOUND));
    }

    private void enumeration(Document document, ValueType type) {
        describe(document, type.name());
        line("  <xs:simpleType name='%s'><xs:restriction base='xs:string'>", type.name());
        for (Code code : type.codes()) {
            line(
                    "    <xs:enumeration value='%s'/>",
                    code.value().replace("&", "&amp;").replace("<", "&lt;").replace("'", "&apos;"));
            notes.put(
                    BindingNotes.DOC + type.name() + "/" + code.value(),
                    Javadoc.of(code.title(), "Code <code>" + Javadoc.escape(code.value()) + "</code>.", Text.NONE));
        }
        line("  </xs:restriction></xs:simpleType>");
    }

    private void describe(Document document, String typeName) {
        Document.TypeSource type = requireNonNull(document.types().get(typeName));
        notes.put(BindingNotes.DOC + typeName, Javadoc.of(type.title(), "", type.description()));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's jar is not worth a dependency.
    private void line(String format, Object... arguments) {
        xsd.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }
}
