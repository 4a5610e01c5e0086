package kz.esep.generator.schema;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import kz.esep.core.model.Block;
import kz.esep.core.model.Content;
import kz.esep.core.model.Field;
import kz.esep.core.model.FormLabels;
import kz.esep.core.model.Implied;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Limits;
import kz.esep.core.model.Particle;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Text;
import kz.esep.core.model.Total;
import kz.esep.core.model.Validity;
import kz.esep.core.model.ValueType;
import kz.esep.core.spi.Adapters;
import kz.esep.shaded.xerces.xs.XSAttributeDeclaration;
import kz.esep.shaded.xerces.xs.XSAttributeUse;
import kz.esep.shaded.xerces.xs.XSComplexTypeDefinition;
import kz.esep.shaded.xerces.xs.XSConstants;
import kz.esep.shaded.xerces.xs.XSElementDeclaration;
import kz.esep.shaded.xerces.xs.XSParticle;
import kz.esep.shaded.xerces.xs.XSSimpleTypeDefinition;
import kz.esep.shaded.xerces.xs.XSValue;
import kz.esep.shaded.xerces.xs.XSWildcard;
import org.jspecify.annotations.Nullable;

/** Reads attributes, simple elements, the text of blocks, and wildcards. Each adds its rules to those of its block. */
record FieldReader(ReaderContext reading) {
    static final Content NO_ELEMENTS =
            new Content(new Particle.Group(Particle.Compositor.SEQUENCE, 1, 1, List.of()), List.of());

    static final Limits NO_LIMITS = new Limits(0, null, null, null, null, null);

    private enum Form {
        ATTRIBUTE,
        ELEMENT,
        TEXT
    }

    private record Declared(
            String name,
            String namespace,
            Form form,
            boolean required,
            @Nullable Implied implied) {}

    static Text named(String name) {
        return new Text(name, name, name);
    }

    List<Field> attributes(XSComplexTypeDefinition type, Content elements, String owner, List<Rule> rules) {
        List<Field> fields = new ArrayList<>();
        for (XSAttributeUse use : inOrder(type)) {
            XSAttributeDeclaration attribute = use.getAttrDeclaration();
            Implied implied = use.getConstraintType() != XSConstants.VC_NONE
                    ? implied(use.getConstraintType(), use.getValueConstraintValue())
                    : implied(attribute.getConstraintType(), attribute.getValueConstraintValue());
            // Xerces compares names by identity, so its own string is kept.
            String name = elements.runOf(attribute.getName()) < 0 ? attribute.getName() : "@" + attribute.getName();
            Annotations own =
                    reading.annotations(reading.schema().sources(use.getAnnotations(), attribute.getAnnotations()));
            var types = new TypeReader(reading, attribute.getTypeDefinition(), own, List.of());
            rules.addAll(reading.catalogue().valueRules(own.then(types.annotations()), name));
            fields.add(field(
                    new Declared(name, ReaderContext.namespace(attribute), Form.ATTRIBUTE, use.getRequired(), implied),
                    own,
                    types,
                    owner));
        }
        return fields;
    }

    Field element(XSElementDeclaration element, boolean required, Annotations own, String owner, List<Rule> rules) {
        var types = new TypeReader(reading, (XSSimpleTypeDefinition) element.getTypeDefinition(), own, List.of());
        rules.addAll(reading.catalogue().valueRules(own.then(types.annotations()), element.getName()));
        return field(declared(element, Form.ELEMENT, required), own, types, owner);
    }

    /** The rules of the element and of its complex type are the block's, so only those of the simple type are added. */
    Field text(
            XSElementDeclaration element,
            XSSimpleTypeDefinition type,
            Annotations own,
            Annotations ofComplexType,
            String owner,
            List<Rule> rules) {
        var types = new TypeReader(reading, type, own, ofComplexType.sources());
        rules.addAll(reading.catalogue().valueRules(types.annotations(), element.getName()));
        return field(declared(element, Form.TEXT, true), own.then(ofComplexType), types, owner);
    }

    /** Returns a type's fields with those that its element adds: {@code xsi:nil}, and the text, which comes last. */
    List<Field> around(XSElementDeclaration element, List<Field> ofType, @Nullable Field text) {
        List<Field> fields = new ArrayList<>();
        if (element.getNillable()) {
            fields.add(
                    builtIn("nil", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, Form.ATTRIBUTE, "boolean", List.of()));
        }
        for (Field field : ofType) {
            fields.add(
                    text == null || !field.name().equals(text.name())
                            ? field
                            : new Field(
                                    "@" + field.name(),
                                    true,
                                    field.required(),
                                    field.title(),
                                    field.description(),
                                    field.type(),
                                    field.aliases(),
                                    field.traits(),
                                    field.defaultValue(),
                                    field.total(),
                                    field.form(),
                                    field.namespace(),
                                    false,
                                    field.implied(),
                                    field.validity()));
        }
        Stream.ofNullable(text).forEach(fields::add);
        return List.copyOf(fields);
    }

    Block wildcard(XSParticle particle, int minOccurs, int maxOccurs, boolean alternates) {
        var any = (XSWildcard) particle.getTerm();
        XsdElement source = reading.schema()
                .sources(particle.getAnnotations(), any.getAnnotations())
                .get(0);
        if (alternates) {
            reading.refuse(source, "an xs:any that alternates with named elements");
        }
        List<String> demands = List.of(
                "namespace " + source.attributes().getOrDefault("namespace", "##any"),
                "processContents " + source.attributes().getOrDefault("processContents", "strict"));
        Field xml = builtIn(Block.ANY, "", Form.TEXT, Block.ANY, demands);
        return new Block(
                Block.ANY,
                Block.ANY,
                xml.title(),
                Text.NONE,
                minOccurs,
                maxOccurs,
                List.of(),
                Set.of(),
                List.of(xml),
                List.of(),
                List.of(),
                "",
                NO_ELEMENTS,
                List.of(),
                Validity.ALWAYS);
    }

    private static Field builtIn(String name, String namespace, Form form, String builtIn, List<String> demands) {
        var type = new ValueType(
                builtIn,
                Kind.TEXT,
                false,
                false,
                NO_LIMITS,
                List.of(),
                "collapse",
                List.of(),
                List.of(),
                null,
                List.of(),
                Text.NONE,
                builtIn,
                true,
                demands);
        return new Field(
                name,
                form == Form.ATTRIBUTE,
                form == Form.TEXT,
                named(form == Form.TEXT ? "XML" : name),
                Text.NONE,
                type,
                List.of(),
                Set.of(),
                null,
                null,
                null,
                namespace,
                form == Form.TEXT,
                null,
                Validity.ALWAYS);
    }

    private static Declared declared(XSElementDeclaration element, Form form, boolean required) {
        return new Declared(
                element.getName(),
                ReaderContext.namespace(element),
                form,
                required,
                implied(element.getConstraintType(), element.getValueConstraintValue()));
    }

    private static @Nullable Implied implied(short constraint, @Nullable XSValue value) {
        return constraint == XSConstants.VC_NONE || value == null
                ? null
                : new Implied(value.getNormalizedValue(), constraint == XSConstants.VC_FIXED);
    }

    /** Xerces lists inherited attributes last, and a table reads better with them first. */
    private static Set<XSAttributeUse> inOrder(XSComplexTypeDefinition type) {
        List<XSAttributeUse> all = LoadedSchema.items(type.getAttributeUses(), XSAttributeUse.class);
        Set<XSAttributeUse> ordered = new LinkedHashSet<>();
        if (type.getBaseType() instanceof XSComplexTypeDefinition base && !ReaderContext.isBuiltIn(base)) {
            inOrder(base).stream().filter(all::contains).forEach(ordered::add);
        }
        ordered.addAll(all);
        return ordered;
    }

    private Field field(Declared declared, Annotations own, TypeReader types, String owner) {
        String name = declared.name();
        Annotations all = own.then(types.annotations());
        ValueType type = types.read(name, owner);
        types.codeList()
                .ifPresent(list -> reading.catalogue()
                        .addType(type.name(), reading.annotations(List.of(list)).then(all)));
        reading.catalogue().addAssumptions(all, List.of(name));
        own.nearest("default")
                .filter(source -> !types.admits(source.get("value")))
                .ifPresent(source -> reading.mistake(source, "the default is not a value of the field's type"));
        if (declared.implied() != null && type.written() != null) {
            reading.refuse(own.source(), "an XSD default or fixed value with e:written");
        }
        if (declared.implied() != null && declared.form() == Form.ATTRIBUTE) {
            own.nearest("valid")
                    .ifPresent(source -> reading.mistake(
                            source,
                            "an XSD default would give a value to the documents of other days too: use e:default"));
        }
        Total total = own.nearest("total").map(source -> total(source, type)).orElse(null);
        var form = new FormLabels(own.text("label"), own.text("heading"), own.text("column"), own.text("caption"));
        var field = new Field(
                name,
                declared.form() == Form.ATTRIBUTE,
                declared.required(),
                all.title(name.replace("@", "")),
                all.description(),
                type,
                declared.form() == Form.TEXT ? List.of() : own.aliases(),
                all.traits(),
                own.nearest("default").map(source -> source.get("value")).orElse(null),
                total,
                form.label().or(form.heading()).or(form.caption()).isPresent() ? form : null,
                declared.namespace(),
                declared.form() == Form.TEXT,
                canonical(declared.implied(), type),
                declared.form() == Form.TEXT
                        ? Validity.ALWAYS
                        : ValidityReader.ofMember(own, declared.required(), reading.mistakes()));
        NameLint.checkCodes(type, types.codeList().orElse(own.source()), reading.lint());
        return reading.catalogue().declared(field, own.source());
    }

    /** Xerces spells the default 5 of a decimal as 5.0. */
    private static @Nullable Implied canonical(@Nullable Implied implied, ValueType type) {
        if (implied == null || !type.kind().isNumber() || !implied.value().matches(".*\\d.*")) {
            return implied;
        }
        BigDecimal bare = new BigDecimal(implied.value()).stripTrailingZeros();
        return new Implied(
                bare.setScale(Math.max(bare.scale(), type.verbatim() ? 0 : type.scale()))
                        .toPlainString(),
                implied.fixed());
    }

    private Total total(XsdElement source, ValueType type) {
        if (!type.kind().isNumber()) {
            reading.mistake(source, "only numbers have totals");
        }
        List<String> per = Stream.of(source.get("per").split("\\s+", -1))
                .filter(name -> !name.isEmpty())
                .toList();
        var total = new Total(per, Adapters.absentIfEmpty(source.get("needs")));
        reading.catalogue().addTotal(source, total);
        return total;
    }
}
