package kz.esep.generator.diff;

import static java.util.Map.entry;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import kz.esep.core.model.Block;
import kz.esep.core.model.Bound;
import kz.esep.core.model.Code;
import kz.esep.core.model.Content;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.FileName;
import kz.esep.core.model.FormLabels;
import kz.esep.core.model.Identity;
import kz.esep.core.model.Implied;
import kz.esep.core.model.Key;
import kz.esep.core.model.Limits;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.OrderTerms;
import kz.esep.core.model.Particle;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Spelling;
import kz.esep.core.model.Text;
import kz.esep.core.model.Total;
import kz.esep.core.model.Trait;
import kz.esep.core.model.Validity;
import kz.esep.core.model.ValueType;
import kz.esep.generator.schema.Assumption;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.Position;
import kz.esep.shaded.xerces.impl.xs.XMLSchemaLoader;
import kz.esep.shaded.xerces.xs.XSAttributeUse;
import kz.esep.shaded.xerces.xs.XSComplexTypeDefinition;
import kz.esep.shaded.xerces.xs.XSConstants;
import kz.esep.shaded.xerces.xs.XSElementDeclaration;
import kz.esep.shaded.xerces.xs.XSModelGroup;
import kz.esep.shaded.xerces.xs.XSNamedMap;
import kz.esep.shaded.xerces.xs.XSParticle;
import kz.esep.shaded.xerces.xs.XSSimpleTypeDefinition;
import kz.esep.shaded.xerces.xs.XSTerm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Fails when the vocabulary gains an entry whose impact is not stated. To mend it, compare the entry in this package,
 * give it rows in {@code impacts.txt}, and name it in {@code docs/changes.md}.
 */
class VocabularyTest {
    private static final Path PROJECT = Path.of(System.getProperty("esep.root"));

    /** Those of the supported constructs that mean something in the model. The others only arrange the XSD. */
    private static final List<String> CONSTRUCTS = List.of(
            "xs:element",
            "xs:attribute",
            "xs:sequence",
            "xs:choice",
            "xs:all",
            "xs:any",
            "xs:unique",
            "xs:key",
            "xs:keyref",
            "xs:list",
            "xs:union",
            "xs:documentation",
            "xs:schema/targetNamespace",
            "xs:attribute/use",
            "xs:attribute/default",
            "xs:attribute/fixed",
            "xs:element/nillable",
            "xs:element/maxOccurs");

    /** List a component here once it has a comparison, a witness and a row in docs/changes.md. */
    private static final Map<Class<?>, Set<String>> JUDGED = Map.ofEntries(
            of(Document.class, "descriptor assumptions rules rootClass position files example ids types"),
            of(Document.RuleSource.class, "onValue position"),
            of(Document.TypeSource.class, "title description position"),
            of(Position.class, "file line column"),
            of(Assumption.class, "id text first fields"),
            of(
                    Descriptor.class,
                    "id direction encoding source zone envelope body fileName numbering namespace wrapper published terms date identity"),
            of(FileName.class, "template requiredPrefix"),
            of(Identity.class, "firm account sessionField session replaces distinctRows"),
            of(Numbering.class, "number issuer issued yearly"),
            of(OrderTerms.class, "sameness cancelling pair"),
            of(OrderTerms.Sameness.class, "same similar recurs reference"),
            of(OrderTerms.Cancelling.class, "number issued sign copies constants anew"),
            of(OrderTerms.Copy.class, "from to"),
            of(OrderTerms.Pair.class, "side delivers receives matches only"),
            of(OrderTerms.Match.class, "delivering receiving"),
            of(OrderTerms.FieldValue.class, "field value"),
            of(
                    Block.class,
                    "name typeName title description minOccurs maxOccurs aliases traits fields children rules namespace content keys validity"),
            of(Content.class, "model runs"),
            of(Particle.Group.class, "compositor minOccurs maxOccurs items"),
            of(Particle.Member.class, "name minOccurs maxOccurs"),
            of(Key.class, "name selections required refers"),
            of(Key.Selection.class, "path fields"),
            of(Rule.class, "id severity sending field test message validity"),
            of(
                    Field.class,
                    "name attribute required title description type aliases traits defaultValue total form namespace ownText implied validity"),
            of(Total.class, "per needs"),
            of(FormLabels.class, "label heading column caption"),
            of(Implied.class, "value fixed"),
            of(
                    ValueType.class,
                    "name kind allowsEmpty allowsBareDate limits patterns whiteSpace codes suggestions written spellings expected builtIn verbatim otherFacets"),
            of(Limits.class, "minLength maxLength totalDigits fractionDigits minimum maximum"),
            of(Bound.class, "value inclusive"),
            of(Code.class, "value title aliases validity"),
            of(Spelling.class, "pattern warns"),
            of(Validity.class, "from until required"),
            of(Text.class, "en ru kk"));

    private static final String COMES = " is added or removed";
    private static final String ALTERED = " is altered";

    @Test
    void everyAnnotationTraitFacetAndConstructHasAWitness()
            throws IOException, SAXException, ParserConfigurationException {
        Set<String> shown = new HashSet<>();
        for (Witness witness : Witness.all().toList()) {
            shown.addAll(differences(entries(witness.before()), entries(witness.after())));
        }
        Set<String> wanted = annotations();
        facets().forEach(facet -> wanted.addAll(List.of(facet + COMES, facet + "/value" + ALTERED)));
        Stream.concat(traits(), CONSTRUCTS.stream()).forEach(entry -> wanted.add(entry + COMES));
        wanted.removeAll(shown);
        assertThat(wanted).as("edits that no witness makes").isEmpty();
    }

    @Test
    void theManualNamesEveryAnnotationTraitAndFacet() throws IOException {
        Stream<String> names = Stream.of(annotations().stream(), traits(), facets())
                .flatMap(entries -> entries)
                .map(entry -> entry.replaceFirst(" .*", "").replaceFirst(".*/|^xs:", ""))
                .filter(name -> !name.equals("#text"));
        assertThat(Files.readString(PROJECT.resolve("docs/changes.md")))
                .contains(names.distinct().map(name -> "`" + name + "`").toList());
    }

    @Test
    void everyTraitHasAStatedEffect() throws IOException {
        assertThat(TraitDiff.EFFECTS).containsOnlyKeys(Trait.values());
        String vocabulary = Files.readString(PROJECT.resolve("schemas/annotations.xsd"));
        assertThat(Pattern.compile("enumeration value=\"([^\"]*)")
                        .matcher(vocabulary.replaceFirst("(?s).*?name=\"traits\"(.*?)</xs:element>.*", "$1"))
                        .results()
                        .map(word -> word.group(1)))
                .containsExactlyInAnyOrderElementsOf(traits().toList());
    }

    @Test
    void everyComponentOfTheModelIsJudged() {
        Map<Class<?>, Set<String>> components = new HashMap<>();
        collectRecords(Document.class, components);
        assertThat(JUDGED).containsExactlyInAnyOrderEntriesOf(components);
    }

    @Test
    void everyComponentOfTheModelDiffersInAWitness(@TempDir Path folder) {
        Set<String> unseen = new TreeSet<>();
        JUDGED.forEach((type, names) -> names.stream()
                .filter(name -> type.getPackage().equals(Trait.class.getPackage()))
                .forEach(name -> unseen.add(type.getSimpleName() + "." + name)));
        Witness.all().forEach(witness -> {
            List<Document> both = Stream.of(witness.before(), witness.after())
                    .map(xsd -> Witness.read(xsd, folder).get(0).documents().get(0))
                    .toList();
            strikeOff(both.get(0).descriptor(), both.get(1).descriptor(), unseen);
        });
        assertThat(unseen).isEmpty();
    }

    private static void strikeOff(Object before, Object after, Set<String> unseen) {
        if (before instanceof List<?> old && after instanceof List<?> now && old.size() == now.size()) {
            IntStream.range(0, old.size()).forEach(i -> strikeOff(old.get(i), now.get(i), unseen));
        } else if (before instanceof Record old && after instanceof Record now && old.getClass() == now.getClass()) {
            for (RecordComponent component : old.getClass().getRecordComponents()) {
                Object one = ChangeWording.value(component, old);
                Object other = ChangeWording.value(component, now);
                if (!Objects.equals(one, other)) {
                    unseen.remove(old.getClass().getSimpleName() + "." + component.getName());
                    strikeOff(one, other, unseen);
                }
            }
        }
    }

    private static void collectRecords(Type type, Map<Class<?>, Set<String>> found) {
        if (type instanceof ParameterizedType generic) {
            Stream.of(generic.getActualTypeArguments()).forEach(argument -> collectRecords(argument, found));
        } else if (type instanceof Class<?> sealed && sealed.isSealed()) {
            Stream.of(sealed.getPermittedSubclasses()).forEach(kind -> collectRecords(kind, found));
        } else if (type instanceof Class<?> plain && plain.isRecord() && !found.containsKey(plain)) {
            found.put(plain, new HashSet<>());
            for (RecordComponent component : plain.getRecordComponents()) {
                found.get(plain).add(component.getName());
                collectRecords(component.getGenericType(), found);
            }
        }
    }

    private static Stream<String> traits() {
        return Stream.of(Trait.values()).map(ChangeWording::of);
    }

    /** Xerces has FACET_MINLENGTH for minLength. */
    private static Stream<String> facets() {
        return Stream.of(XSSimpleTypeDefinition.class.getFields())
                .map(constant -> constant.getName().toLowerCase(Locale.ROOT))
                .filter(name -> name.startsWith("facet_") && !name.equals("facet_none"))
                .map(name -> Pattern.compile("(?<=min|max|total|fraction|white).")
                        .matcher(name.replace("facet_", "xs:"))
                        .replaceFirst(letter -> letter.group().toUpperCase(Locale.ROOT)));
    }

    /** Returns every edit that the vocabulary admits, such as {@code e:total/needs is altered}. */
    private static Set<String> annotations() {
        XSNamedMap elements = new XMLSchemaLoader()
                .loadURI(PROJECT.resolve("schemas/annotations.xsd").toUri().toString())
                .getComponents(XSConstants.ELEMENT_DECLARATION);
        Set<String> edits = new TreeSet<>();
        IntStream.range(0, elements.getLength()).forEach(i -> collectEdits((XSTerm) elements.item(i), edits));
        return edits;
    }

    private static void collectEdits(XSTerm term, Set<String> edits) {
        if (term instanceof XSModelGroup group) {
            for (Object particle : group.getParticles()) {
                collectEdits(((XSParticle) particle).getTerm(), edits);
            }
            return;
        }
        String name = "e:" + term.getName();
        edits.add(name + COMES);
        if (((XSElementDeclaration) term).getTypeDefinition() instanceof XSComplexTypeDefinition type) {
            for (Object each : type.getAttributeUses()) {
                var use = (XSAttributeUse) each;
                String attribute = name + "/" + use.getAttrDeclaration().getName();
                edits.add(attribute + ALTERED);
                if (!use.getRequired()) {
                    edits.add(attribute + COMES);
                }
            }
            if (type.getSimpleType() != null) {
                edits.add(name + "/#text" + ALTERED);
            } else if (type.getParticle() != null) {
                collectEdits(type.getParticle().getTerm(), edits);
            }
        }
    }

    /** An attribute that only comes with its element is no witness of its own. */
    private static List<String> differences(Map<String, List<String>> before, Map<String, List<String>> after) {
        List<String> found = new ArrayList<>();
        for (String entry : Stream.of(before.keySet(), after.keySet())
                .flatMap(Collection::stream)
                .toList()) {
            List<String> old = before.getOrDefault(entry, List.of());
            List<String> now = after.getOrDefault(entry, List.of());
            String element = entry.replaceFirst("/.*", "");
            if (old.size() == now.size() && !old.equals(now)) {
                found.add(entry + ALTERED);
            } else if (old.size() != now.size()
                    && (entry.equals(element) || Objects.equals(before.get(element), after.get(element)))) {
                found.add(entry + COMES);
            }
        }
        return found;
    }

    /** Returns the values of a schema's elements, attributes and texts by their names, and its traits. */
    private static Map<String, List<String>> entries(String xsd)
            throws IOException, SAXException, ParserConfigurationException {
        NodeList all = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xsd)))
                .getElementsByTagName("*");
        List<Map.Entry<String, String>> entries = new ArrayList<>();
        for (int i = 0; i < all.getLength(); i++) {
            var element = (Element) all.item(i);
            String name = element.getTagName();
            entries.add(Map.entry(name, ""));
            entries.add(Map.entry(name + "/#text", element.getTextContent()));
            for (int j = 0; j < element.getAttributes().getLength(); j++) {
                Node attribute = element.getAttributes().item(j);
                entries.add(Map.entry(name + "/" + attribute.getNodeName(), attribute.getNodeValue()));
            }
            if (name.equals("e:traits")) {
                Stream.of(element.getTextContent().split(" ", -1)).forEach(trait -> entries.add(Map.entry(trait, "")));
            }
        }
        return entries.stream()
                .collect(groupingBy(Map.Entry::getKey, TreeMap::new, mapping(Map.Entry::getValue, toList())));
    }

    private static Map.Entry<Class<?>, Set<String>> of(Class<? extends Record> type, String components) {
        return Map.entry(type, Set.of(components.split(" ", -1)));
    }
}
