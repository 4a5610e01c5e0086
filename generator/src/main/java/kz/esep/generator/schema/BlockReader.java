package kz.esep.generator.schema;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.FormLabels;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Total;
import kz.esep.core.model.ValueType;
import kz.esep.core.spi.Adapters;
import org.apache.xerces.xs.XSAttributeDeclaration;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSObject;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;

/** Reads an element of complex type, with its fields and the blocks inside it. */
final class BlockReader {
    private static final List<String> ONLY_ON_FIELDS =
            List.of("total", "default", "label", "heading", "column", "caption");

    private final LoadedSchema schema;
    private final Catalogue catalogue;
    private final Mistakes mistakes;
    private final Mistakes lint;
    private final Deque<XSComplexTypeDefinition> enclosing = new ArrayDeque<>();

    BlockReader(LoadedSchema schema, Catalogue catalogue, Mistakes mistakes, Mistakes lint) {
        this.schema = schema;
        this.catalogue = catalogue;
        this.mistakes = mistakes;
        this.lint = lint;
    }

    Block read(XSElementDeclaration element, Annotations declared, int minOccurs, int maxOccurs) {
        var type = (XSComplexTypeDefinition) element.getTypeDefinition();
        Annotations ofType = annotations(type, declared.source());
        Annotations all = declared.then(ofType);
        ONLY_ON_FIELDS.stream()
                .flatMap(all::all)
                .forEach(source -> mistakes.add(source, source.qualifiedName() + " means nothing on a block"));
        catalogue.addAssumptions(all, enclosing.isEmpty() ? List.of() : List.of(element.getName()));
        String typeName = type.getAnonymous() ? element.getName() : type.getName();
        catalogue.addType(typeName, ofType.then(declared));

        List<Field> fields = new ArrayList<>();
        List<Rule> rules = new ArrayList<>();
        List<Block> children = new ArrayList<>();
        for (XSAttributeUse use : attributes(type)) {
            XSAttributeDeclaration attribute = use.getAttrDeclaration();
            var own = new Annotations(schema.sources(use.getAnnotations(), attribute.getAnnotations()), lint);
            fields.add(field(attribute, attribute.getTypeDefinition(), use.getRequired(), own, typeName, rules));
        }
        enclosing.push(type);
        for (XSParticle particle : elements(type, all.source())) {
            var inner = (XSElementDeclaration) particle.getTerm();
            Annotations own = annotations(particle);
            int most = particle.getMaxOccursUnbounded() ? Block.UNBOUNDED : particle.getMaxOccurs();
            if (inner.getTypeDefinition() instanceof XSSimpleTypeDefinition simple) {
                if (most > 1 || !children.isEmpty()) {
                    mistakes.add(
                            own.source(),
                            "an element that holds a value must stand before the blocks, and may not repeat");
                }
                fields.add(field(inner, simple, particle.getMinOccurs() > 0, own, typeName, rules));
            } else if (enclosing.contains((XSComplexTypeDefinition) inner.getTypeDefinition())) {
                mistakes.add(own.source(), "a block may not contain itself");
            } else {
                children.add(read(inner, own, particle.getMinOccurs(), most));
            }
        }
        enclosing.pop();
        rules.addAll(catalogue.blockRules(all, fields));
        var block = new Block(
                element.getName(),
                typeName,
                all.title(element.getName()),
                all.text("description"),
                minOccurs,
                maxOccurs,
                declared.aliases(),
                all.traits(),
                List.copyOf(fields),
                List.copyOf(children),
                List.copyOf(rules));
        Lint.checkNames(block, ofType.then(declared).source(), mistakes);
        return block;
    }

    Annotations annotations(XSParticle particle) {
        return new Annotations(
                schema.sources(particle.getAnnotations(), ((XSElementDeclaration) particle.getTerm()).getAnnotations()),
                lint);
    }

    /** Returns the annotations of a complex type and of the types that it extends. */
    Annotations annotations(XSComplexTypeDefinition type, Source element) {
        if (Source.XSD.equals(type.getNamespace())) {
            mistakes.add(element, "the element has no type");
        }
        List<Source> chain = Stream.<XSTypeDefinition>iterate(
                        type,
                        step -> step instanceof XSComplexTypeDefinition && step.getNamespace() == null,
                        XSTypeDefinition::getBaseType)
                .flatMap(step -> schema.sources(((XSComplexTypeDefinition) step).getAnnotations()).stream())
                .toList();
        if (type.getAnonymous()) {
            lint.add(chain.get(0), "an anonymous complex type gives no Java class of its own: name it");
        }
        return new Annotations(chain, lint);
    }

    /** Returns a type's elements in order, through any groups and base types. */
    List<XSParticle> elements(XSComplexTypeDefinition type, Source owner) {
        return type.getParticle() == null || type.getNamespace() != null
                ? List.of()
                : flatten(type.getParticle(), owner).toList();
    }

    private Stream<XSParticle> flatten(XSParticle particle, Source owner) {
        if (!(particle.getTerm() instanceof XSModelGroup group)) {
            return particle.getTerm() instanceof XSElementDeclaration ? Stream.of(particle) : Stream.empty();
        }
        if (particle.getMinOccurs() != 1 || particle.getMaxOccurs() != 1) {
            mistakes.add(
                    owner, "a sequence or group may not be optional or repeat: put the occurrences on its elements");
        }
        return LoadedSchema.items(group.getParticles(), XSParticle.class).stream()
                .flatMap(inner -> flatten(inner, owner));
    }

    /** Xerces lists inherited attributes last, and a table reads better with them first. */
    private static Set<XSAttributeUse> attributes(XSComplexTypeDefinition type) {
        List<XSAttributeUse> all = LoadedSchema.items(type.getAttributeUses(), XSAttributeUse.class);
        Set<XSAttributeUse> ordered = new LinkedHashSet<>();
        if (type.getBaseType() instanceof XSComplexTypeDefinition base && base.getNamespace() == null) {
            attributes(base).stream().filter(all::contains).forEach(ordered::add);
        }
        ordered.addAll(all);
        return ordered;
    }

    private Field field(
            XSObject declaration,
            XSSimpleTypeDefinition simple,
            boolean required,
            Annotations own,
            String owner,
            List<Rule> rules) {
        String name = declaration.getName();
        var types = new TypeReader(schema, simple, own, mistakes);
        Annotations all = own.then(types.annotations());
        ValueType type = types.read(owner + JavaNames.upperCamel(name));
        types.codeList()
                .ifPresent(list -> catalogue.addType(type.name(), new Annotations(List.of(list), lint).then(all)));
        catalogue.addAssumptions(all, List.of(name));
        rules.addAll(catalogue.valueRules(all, name));
        own.nearest("default").ifPresent(source -> Lint.checkDefault(source, simple, mistakes));
        Total total = own.nearest("total").map(source -> total(source, type)).orElse(null);
        var form = new FormLabels(own.text("label"), own.text("heading"), own.text("column"), own.text("caption"));
        return new Field(
                name,
                declaration instanceof XSAttributeDeclaration,
                required,
                all.title(name),
                all.text("description"),
                type,
                own.aliases(),
                all.traits(),
                own.nearest("default").map(source -> source.get("value")).orElse(null),
                total,
                form.label().or(form.heading()).or(form.caption()).isPresent() ? form : null);
    }

    private Total total(Source source, ValueType type) {
        if (!type.kind().isNumber()) {
            mistakes.add(source, "only numbers have totals");
        }
        List<String> per = Stream.of(source.get("per").split("\\s+", -1))
                .filter(name -> !name.isEmpty())
                .toList();
        var total = new Total(per, Adapters.absentIfEmpty(source.get("needs")));
        catalogue.addTotal(source, total);
        return total;
    }
}
