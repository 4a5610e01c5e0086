package kz.esep.generator.schema;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import kz.esep.core.model.Block;
import kz.esep.core.model.Content;
import kz.esep.core.model.Field;
import kz.esep.core.model.Key;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Text;
import kz.esep.core.model.Trait;
import kz.esep.shaded.xerces.xs.XSComplexTypeDefinition;
import kz.esep.shaded.xerces.xs.XSElementDeclaration;
import kz.esep.shaded.xerces.xs.XSParticle;
import kz.esep.shaded.xerces.xs.XSSimpleTypeDefinition;
import kz.esep.shaded.xerces.xs.XSTypeDefinition;
import org.jspecify.annotations.Nullable;

/** Reads elements into blocks. The inside of a type is read once, however many elements have it. */
final class BlockReader {
    private static final List<String> ONLY_ON_FIELDS =
            List.of("total", "default", "label", "heading", "column", "caption");

    /** What all blocks of one class share. */
    private record Inside(List<Field> fields, List<Block> children, List<Rule> rules, Content content) {}

    private static final Inside EMPTY = new Inside(List.of(), List.of(), List.of(), FieldReader.NO_ELEMENTS);

    private record ClassOfType(XSComplexTypeDefinition type, String name) {}

    /**
     * Where an element stands.
     *
     * @param owner the class of the block around it
     * @param path its path if it is the root or in a header, whose classes several documents may share
     * @param ownClass whether a list of mixed elements must tell it from the others by its class
     */
    record Site(
            Annotations declared,
            int minOccurs,
            int maxOccurs,
            String owner,
            @Nullable String path,
            boolean ownClass) {}

    private final ReaderContext reading;
    private final FieldReader fieldReader;
    private final String body;
    private final Map<ClassOfType, Inside> insides = new HashMap<>();
    private final Deque<XSTypeDefinition> enclosing = new ArrayDeque<>();

    /** The body is the name of the root's element that is the document's own, or empty. */
    BlockReader(ReaderContext reading, String body) {
        this.reading = reading;
        this.fieldReader = new FieldReader(reading);
        this.body = body;
    }

    Block read(XSElementDeclaration element, Site site) {
        return read(element, site, className(element, site));
    }

    Block read(XSElementDeclaration element, Site site, String className) {
        XSComplexTypeDefinition complex =
                element.getTypeDefinition() instanceof XSComplexTypeDefinition type ? type : null;
        Annotations ofType = complex == null ? reading.annotations(List.of()) : reading.annotations(complex);
        Annotations all = site.declared().then(ofType);
        boolean isDocument = enclosing.isEmpty()
                || (enclosing.size() == 1 && element.getName().equals(body));
        reading.catalogue().addAssumptions(all, isDocument ? List.of() : List.of(element.getName()));
        reading.catalogue().addType(className, ofType.then(site.declared()));
        Inside inside = complex == null ? EMPTY : inside(complex, className, site);
        List<Rule> rules = new ArrayList<>(inside.rules());
        XSSimpleTypeDefinition simple =
                complex == null ? (XSSimpleTypeDefinition) element.getTypeDefinition() : complex.getSimpleType();
        Field text =
                simple == null ? null : fieldReader.text(element, simple, site.declared(), ofType, className, rules);
        List<Field> fields = text != null || element.getNillable()
                ? fieldReader.around(element, inside.fields(), text)
                : inside.fields();
        if (text == null) {
            ONLY_ON_FIELDS.stream()
                    .flatMap(all::all)
                    .forEach(source -> reading.mistake(source, source.qualifiedName() + " means nothing on a block"));
        }
        boolean envelope = enclosing.isEmpty() && !body.isEmpty();
        Text title = text != null
                ? text.title()
                : envelope
                        ? all.optionalTitle().or(FieldReader.named(element.getName()))
                        : all.title(element.getName());
        Set<Trait> traits = site.maxOccurs() > 1 && element.getName().equals(reading.mainTable())
                ? Collections.unmodifiableSet(
                        EnumSet.of(Trait.MAIN_TABLE, all.traits().toArray(Trait[]::new)))
                : all.traits();
        BiFunction<List<Rule>, List<Key>, Block> withChecks = (ownRules, keys) -> new Block(
                element.getName(),
                className,
                title,
                all.description(),
                site.minOccurs(),
                site.maxOccurs(),
                site.declared().aliases(),
                traits,
                fields,
                inside.children(),
                ownRules,
                ReaderContext.namespace(element),
                inside.content(),
                keys,
                ValidityReader.ofMember(site.declared(), site.minOccurs() > 0, reading.mistakes()));
        Block bare = withChecks.apply(List.of(), List.of());
        SchemaLint.checkBlock(
                bare, site.declared(), ofType.then(site.declared()).source(), reading.mistakes());
        // Block rules and keys name their fields by paths, which can be followed only in a block.
        rules.addAll(reading.catalogue().blockRules(all, bare));
        NameLint.checkMembers(
                bare, reading.catalogue(), site.declared().source().position(), reading.lint());
        Block block = withChecks.apply(List.copyOf(rules), new KeyReader(reading, bare).read(element));
        return reading.catalogue().declared(block, site.declared().source());
    }

    private String className(XSElementDeclaration element, Site site) {
        XSTypeDefinition type = element.getTypeDefinition();
        if (isPlainValue(element) && !site.ownClass() && !site.owner().isEmpty()) {
            // Such a value is a list's item or a property, and has no class.
            return site.owner() + "." + element.getName();
        }
        List<XsdElement> declarations = type instanceof XSComplexTypeDefinition complex
                ? reading.annotations(complex).sources()
                : List.of();
        // A class has one root element, and xsi:nil is a field that the type's other elements lack.
        boolean ofItsType = !declarations.isEmpty() && !site.ownClass() && !element.getNillable();
        Position identity = ofItsType
                ? declarations.get(0).position()
                : site.declared().source().position();
        Supplier<String> fresh = () -> ofItsType && !type.getAnonymous()
                ? reading.classNames().ofNamed(identity, type.getName())
                : reading.classNames().ofElement(identity, element.getName(), site.owner());
        if (ofItsType && type.getAnonymous() && site.path() == null) {
            reading.classNames().checkFree(identity, element.getName());
        }
        return site.path() == null ? fresh.get() : reading.classNames().atPath(site.path(), identity, fresh);
    }

    private static boolean isPlainValue(XSElementDeclaration element) {
        return !element.getNillable()
                && !(element.getTypeDefinition() instanceof XSComplexTypeDefinition type
                        && (type.getSimpleType() == null
                                || type.getAttributeUses().getLength() > 0));
    }

    private Inside inside(XSComplexTypeDefinition type, String className, Site site) {
        var key = new ClassOfType(type, className);
        Inside known = insides.get(key);
        if (known == null) {
            enclosing.push(type);
            known = isSupported(type, site.declared().source()) ? readInside(type, className, site.path()) : EMPTY;
            enclosing.pop();
            insides.put(key, known);
        }
        return known;
    }

    private boolean isSupported(XSComplexTypeDefinition type, XsdElement element) {
        if (ReaderContext.isBuiltIn(type)) {
            reading.mistake(element, "the element has no type");
            return false;
        }
        List<XsdElement> chain = reading.annotations(type).sources();
        if (type.getContentType() == XSComplexTypeDefinition.CONTENTTYPE_MIXED) {
            reading.refuse(chain.get(0), "mixed content");
        } else if (type.getAbstract()) {
            reading.refuse(element, "an element of an abstract type");
        } else if (type.getAttributeWildcard() != null) {
            XsdElement wildcard = chain.stream()
                    .flatMap(XsdElement::andDescendants)
                    .filter(source -> source.name().equals("anyAttribute"))
                    .findFirst()
                    .orElse(chain.get(0));
            reading.refuse(wildcard, "xs:anyAttribute");
        }
        return true;
    }

    private Inside readInside(XSComplexTypeDefinition type, String className, @Nullable String path) {
        var model = new ContentModel(type);
        model.namesakes()
                .forEach(twin -> reading.refuse(
                        reading.annotations(twin).source(), "a second element of this name in another namespace"));
        List<Rule> rules = new ArrayList<>();
        List<Field> fields = new ArrayList<>(fieldReader.attributes(type, model.content(), className, rules));
        List<Block> children = new ArrayList<>();
        for (List<String> run : model.content().runs()) {
            for (String name : run) {
                XSParticle particle = model.declaration(name);
                // Elements that alternate share one list, so each of them counts as repeating.
                int most = Math.max(model.most(name), run.size() > 1 ? 2 : 1);
                if (!(particle.getTerm() instanceof XSElementDeclaration element)) {
                    children.add(fieldReader.wildcard(particle, model.least(name), most, run.size() > 1));
                    continue;
                }
                Annotations declared = reading.annotations(particle);
                if (element.getAbstract()) {
                    reading.refuse(declared.source(), "an abstract element");
                } else if (enclosing.contains(element.getTypeDefinition())) {
                    reading.mistake(declared.source(), "a block may not contain itself: recursion is not supported");
                } else if (element.getTypeDefinition() instanceof XSSimpleTypeDefinition
                        && most == 1
                        && !element.getNillable()) {
                    fields.add(fieldReader.element(element, model.least(name) > 0, declared, className, rules));
                } else {
                    boolean sharesType = run.stream()
                                    .map(model::declaration)
                                    .filter(other -> other.getTerm() instanceof XSElementDeclaration sibling
                                            && sibling.getTypeDefinition().equals(element.getTypeDefinition()))
                                    .count()
                            > 1;
                    String inHeader = path == null || (enclosing.size() == 1 && (name.equals(body) || most > 1))
                            ? null
                            : path + "/" + name;
                    children.add(read(
                            element,
                            new Site(
                                    declared,
                                    model.least(name),
                                    most,
                                    className,
                                    inHeader,
                                    sharesType || (run.size() > 1 && isPlainValue(element)))));
                }
            }
        }
        return new Inside(List.copyOf(fields), List.copyOf(children), rules, model.content());
    }
}
