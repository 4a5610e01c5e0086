package kz.esep.behaviour;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Trait;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** One edit of an XSD, such as an owner might make. It knows nothing of which edits build or do harm. */
final class RandomEdit {
    private static final String FACET = "xs:(enumeration|pattern|whiteSpace|length|(min|max)[A-Z].*|.*Digits)";
    private static final String ANNOTATION = "e:(?!message|description|assumption|expected).*";
    private static final String MEMBER = "xs:(attribute|element)";
    private static final String TITLES = "<xs:annotation>" + inAllLanguages("xs:documentation") + "</xs:annotation>";

    private final Document xsd;
    private final List<Field> fields;
    private final Random random;

    private RandomEdit(Document xsd, Descriptor format, Random random) {
        this.xsd = xsd;
        this.fields = format.outermost().distinctBlocks().stream()
                .flatMap(block -> block.fields().stream())
                .toList();
        this.random = random;
    }

    /** Edits one of a format's files, and returns the edit in words. */
    static String apply(Path file, Descriptor format, Random random) throws IOException {
        try {
            Document xsd = parse(new InputSource(file.toUri().toString()));
            String edit = new RandomEdit(xsd, format, random).make();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(xsd), new StreamResult(file.toFile()));
            return file.getFileName() + ": " + edit;
        } catch (TransformerException e) {
            throw new IOException(e);
        }
    }

    private String make() {
        List<Supplier<String>> kinds = List.of(
                () -> remove(any(ANNOTATION)),
                () -> remove(any(FACET)),
                () -> alter(any(ANNOTATION)),
                () -> alter(any("e:(document|fileName|numbering|duplicates|total|default|spelling|written)")),
                () -> alter(any(FACET)),
                () -> annotate(any(MEMBER + "|xs:simpleType"), "<e:traits>" + trait() + "</e:traits>"),
                this::addAnnotation,
                this::addFacet,
                () -> addField(pick(fields).xmlName()),
                () -> addField(pick(List.of("NOTE", pick(fields).xmlName().toLowerCase(Locale.ROOT)))));
        while (true) {
            try {
                return pick(kinds).get();
            } catch (NoSuchElementException nothingOfThatKind) {
                // Any file can take a facet or a field, so another kind will do.
            }
        }
    }

    private String remove(Element element) {
        String edit = "removed " + describe(element);
        // A text stands once for each language.
        List<Element> gone = element.hasAttribute("xml:lang")
                ? elements(((Element) element.getParentNode()).getElementsByTagName(element.getTagName()))
                : List.of(element);
        gone.forEach(each -> each.getParentNode().removeChild(each));
        return edit;
    }

    private String alter(Element element) {
        String was = describe(element);
        if (element.getTagName().equals("e:traits")) {
            element.setTextContent(otherList(element.getTextContent(), trait()));
        } else if (element.hasAttribute("xml:lang")) {
            element.setTextContent("Other words");
        } else {
            Node attribute = pick(attributes(element).stream()
                    .filter(each -> !each.getNodeName().matches("source|example"))
                    .toList());
            if (element.getTagName().startsWith("e:") && random.nextInt(6) == 0) {
                element.removeAttribute(attribute.getNodeName());
            } else {
                attribute.setNodeValue(otherValue(attribute.getNodeName(), attribute.getNodeValue()));
            }
        }
        return "altered " + was + " to " + describe(element);
    }

    private String otherValue(String attribute, String value) {
        if (value.matches("\\d{1,9}")) {
            return String.valueOf(Integer.parseInt(value) + pick(List.of(-1, 1, 1, 10)));
        }
        return switch (attribute) {
            case "severity" -> value.equals("error") ? "warning" : "error";
            case "sending", "warn", "yearly", "required" -> String.valueOf(value.equals("false"));
            case "test" ->
                pick(List.of(
                        "true()", "not(" + value + ")", value.replace(">=", ">").replace("<=", "<")));
            case "per", "same", "similar" -> otherList(value, pick(fields).name());
            case "template" -> value.replaceFirst("\\{", "_{");
            case "pattern" -> pick(List.of(value.replace("dd", "d"), value.replaceFirst("dd(.)MM", "MM$1dd")));
            case "zone" -> "America/Los_Angeles";
            case "encoding" -> pick(List.of(value.toUpperCase(Locale.ROOT), "utf-8"));
            case "value" -> pick(List.of(value + "X", value + "|.*", codeBeside(value)));
            case "id", "name" -> value + "X";
            default -> fieldLike(value);
        };
    }

    private String otherList(String list, String extra) {
        List<String> words = new ArrayList<>(List.of(list.strip().split("\\s+", -1)));
        if (random.nextBoolean()) {
            words.remove(random.nextInt(words.size()));
        } else {
            words.add(extra);
        }
        return String.join(" ", words);
    }

    private String codeBeside(String code) {
        return fields.stream()
                .filter(field -> field.type().code(code).isPresent())
                .findFirst()
                .map(field -> pick(field.type().codes()).value())
                .orElse(code.toLowerCase(Locale.ROOT));
    }

    private String fieldLike(String path) {
        Field old = pick(
                fields.stream().filter(field -> path.endsWith(field.name())).toList());
        return pick(fields.stream()
                        .filter(field -> field.type().kind() == old.type().kind() && !field.equals(old))
                        .toList())
                .name();
    }

    private String addAnnotation() {
        Field field = pick(fields);
        Element member = pick(all(MEMBER).stream()
                .filter(each -> each.getAttribute("name").equals(field.name()))
                .toList());
        String value = field.type().codes().isEmpty()
                ? "1"
                : pick(field.type().codes()).value();
        String other = pick(fields).name();
        return switch (random.nextInt(8)) {
            case 0 -> annotate(member, "<e:default value='" + value + "'/>");
            case 1 -> annotate(member, "<e:total per='" + other + "'/>");
            case 2 -> annotate(pick(List.of(member, any("xs:enumeration"))), "<e:alias name='" + other + "'/>");
            case 3 -> annotate(member, "<e:valid " + pick(List.of("from", "until")) + "='2025-01-01'/>");
            case 4 -> annotate(any("xs:simpleType"), "<e:suggestion value='Altyn'/>");
            case 5 ->
                annotate(
                        (Element) any("e:spelling|e:written")
                                .getParentNode()
                                .getParentNode()
                                .getParentNode(),
                        "<e:spelling pattern='" + pick(List.of("MM.dd.yyyy", "yyyy/MM/dd")) + "'/>");
            case 6 -> annotate(member, inAllLanguages("e:label"));
            default ->
                annotate(
                        member,
                        "<e:rule id='NEW-1' severity='" + pick(List.of("warning", "error")) + "' test='false()'>"
                                + inAllLanguages("e:message") + "</e:rule>");
        };
    }

    private String addFacet() {
        Element restriction = any("xs:restriction");
        String facet = restriction.getElementsByTagName("xs:enumeration").getLength() > 0
                ? "<xs:enumeration value='" + pick(List.of("Q", "Sell", "9")) + "'>" + TITLES + "</xs:enumeration>"
                : pick(
                        restriction.getAttribute("base").matches("xs:(decimal|integer)")
                                ? List.of("<xs:minInclusive value='0'/>", "<xs:maxExclusive value='1000'/>")
                                : List.of(
                                        "<xs:minLength value='3'/>",
                                        "<xs:whiteSpace value='collapse'/>",
                                        "<xs:pattern value='[A-Z0-9]*'/>"));
        insert(restriction, facet, null);
        return "added " + facet.replace(TITLES, "") + " to " + describe(restriction);
    }

    private String addField(String name) {
        Element sibling = pick(all(MEMBER).stream()
                .filter(member -> !member.getParentNode().getNodeName().equals("xs:schema"))
                .toList());
        String tag = sibling.getTagName();
        String type = pick(
                List.of(
                        "<xs:restriction base='xs:string'><xs:maxLength value='9'/></xs:restriction>",
                        "<xs:restriction base='xs:date'/>",
                        "<xs:restriction base='xs:decimal'><xs:totalDigits value='9'/><xs:fractionDigits value='2'/></xs:restriction>"));
        String occurs = tag.equals("xs:element") ? pick(List.of(" minOccurs='0'", " minOccurs='0' maxOccurs='9'")) : "";
        String mark = pick(List.of("", "<xs:appinfo><e:traits>qualified</e:traits></xs:appinfo>"));
        String annotations = TITLES.replace("</xs:annotation>", mark + "</xs:annotation>");
        insert(
                sibling.getParentNode(),
                "<%s name='%s'%s>%s<xs:simpleType>%s</xs:simpleType></%1$s>"
                        .formatted(tag, name, occurs, annotations, type),
                sibling);
        return "added " + (mark.isEmpty() ? "" : "qualified ") + name + occurs + " before " + describe(sibling);
    }

    private String annotate(Element owner, String annotation) {
        insert(child(child(owner, "xs:annotation"), "xs:appinfo"), annotation, null);
        return "added " + annotation + " to " + describe(owner);
    }

    private Node child(Node parent, String name) {
        return elements(parent.getChildNodes()).stream()
                .<Node>map(child -> child)
                .filter(child -> child.getNodeName().equals(name))
                .findFirst()
                .orElseGet(() -> parent.insertBefore(xsd.createElement(name), parent.getFirstChild()));
    }

    private void insert(Node parent, String xml, Node before) {
        Document parsed = parse(new InputSource(new StringReader("<all>" + xml + "</all>")));
        elements(parsed.getDocumentElement().getChildNodes())
                .forEach(element -> parent.insertBefore(xsd.importNode(element, true), before));
    }

    private String trait() {
        return pick(List.of(Trait.values())).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private Element any(String tags) {
        return pick(all(tags));
    }

    private List<Element> all(String tags) {
        return elements(xsd.getElementsByTagName("*")).stream()
                .filter(element -> element.getTagName().matches(tags))
                .toList();
    }

    private <T> T pick(List<T> items) {
        if (items.isEmpty()) {
            throw new NoSuchElementException();
        }
        return items.get(random.nextInt(items.size()));
    }

    private static String describe(Element element) {
        String owners = Stream.iterate(element.getParentNode(), node -> node instanceof Element, Node::getParentNode)
                .map(owner -> ((Element) owner).getAttribute("name"))
                .filter(name -> !name.isEmpty())
                .map(name -> " of " + name)
                .collect(joining());
        return element.getTagName()
                + attributes(element)
                + (element.getTagName().equals("e:traits") ? element.getTextContent() : "")
                + owners;
    }

    private static List<Node> attributes(Element element) {
        return IntStream.range(0, element.getAttributes().getLength())
                .mapToObj(element.getAttributes()::item)
                .toList();
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    private static String inAllLanguages(String tag) {
        return Stream.of("en", "ru", "kk")
                .map(language -> "<%s xml:lang='%s'>Fresh</%1$s>".formatted(tag, language))
                .collect(joining());
    }

    private static Document parse(InputSource xml) {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(xml);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
