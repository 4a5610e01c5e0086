package kz.esep.testkit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import kz.esep.core.model.Block;
import kz.esep.core.model.Bound;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Limits;
import kz.esep.core.model.Severity;
import kz.esep.core.model.Trait;
import kz.esep.core.model.ValueType;
import kz.esep.core.support.Numbers;
import kz.esep.core.support.Temporals;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/**
 * Makes valid documents from an example: blocks are repeated or dropped, and every value that no pattern, error rule or
 * file name pins down is drawn from its whole type.
 */
public final class RandomDocuments {
    private static final List<String> PIECES = List.of(
            "Ә", "қң", "Ёж", "<b>", "&", "\"", "'", "=1+1", "a b", "x\ny", "x\ty", "]]>", "₸", "№", "0", "😀", ",;");

    private final Random random;
    private final String pinned;

    private RandomDocuments(Descriptor format, Random random) {
        this.random = random;
        this.pinned = format.body()
                .andDescendants()
                .flatMap(block -> block.rules().stream())
                .filter(rule -> rule.severity() == Severity.ERROR)
                .map(rule -> rule.field() + " " + rule.test())
                .collect(joining(" ", format.fileName().template() + " ", ""));
    }

    public static byte[] like(Sample example, Descriptor format, Random random) throws IOException {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(example.bytes()));
            new RandomDocuments(format, random)
                    .vary(
                            (Element)
                                    document.getElementsByTagName(format.body().name())
                                            .item(0),
                            format.body());
            var bytes = new ByteArrayOutputStream();
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.ENCODING, format.encoding());
            writer.transform(new DOMSource(document), new StreamResult(bytes));
            return bytes.toByteArray();
        } catch (SAXException | ParserConfigurationException | TransformerException e) {
            throw new IOException(e);
        }
    }

    private void vary(Element element, Block block) {
        for (Field field : block.fields()) {
            if (field.type().patterns().isEmpty() || field.type().kind().isTemporal()) {
                vary(element, field);
            }
        }
        for (Block kind : block.children()) {
            for (Element child : children(element, kind.name())) {
                for (int copies = kind.repeats() && kind.minOccurs() == 0 ? (random.nextInt(8) + 3) / 4 : 1;
                        copies > 0;
                        copies--) {
                    vary((Element) element.insertBefore(child.cloneNode(true), child), kind);
                }
                element.removeChild(child);
            }
        }
    }

    private void vary(Element owner, Field field) {
        if (Pattern.compile("\\b" + field.name() + "\\b").matcher(pinned).find()) {
            return;
        }
        boolean drop = !field.required() && random.nextInt(4) == 0;
        if (!field.attribute()) {
            for (Element element : children(owner, field.name())) {
                element.setTextContent(value(field));
                if (drop) {
                    owner.removeChild(element);
                }
            }
        } else if (drop) {
            owner.removeAttribute(field.name());
        } else {
            owner.setAttribute(field.name(), value(field));
        }
    }

    private String value(Field field) {
        ValueType type = field.type();
        if (type.allowsEmpty() && random.nextInt(8) == 0) {
            return "";
        }
        if (!type.codes().isEmpty()) {
            return type.codes().get(random.nextInt(type.codes().size())).value();
        }
        LocalDateTime moment = LocalDate.of(1990, 1, 1).atStartOfDay().plusSeconds(random.nextInt(Integer.MAX_VALUE));
        boolean bare = type.kind() == Kind.DATE || (type.allowsBareDate() && random.nextBoolean());
        return switch (type.kind()) {
            case TEXT -> text(field);
            case DECIMAL, INTEGER -> number(field);
            case TIME -> Temporals.written(type, DateTimeFormatter.ISO_LOCAL_TIME.format(moment));
            case DATE, DATE_TIME ->
                Temporals.written(
                        type,
                        (bare ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                                .format(moment));
        };
    }

    private String text(Field field) {
        Limits limits = field.type().limits();
        int length = random.nextInt(Math.max(1, limits.minLength()), requireNonNull(limits.maxLength()) + 1);
        var text = new StringBuilder();
        while (text.length() < length) {
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            text.append(text.length() + piece.length() <= length ? piece : "Z");
        }
        return field.is(Trait.UPPER_CASE) ? text.toString().toUpperCase(Locale.ROOT) : text.toString();
    }

    private String number(Field field) {
        Limits limits = field.type().limits();
        int digits = random.nextInt(1, requireNonNullElse(limits.totalDigits(), 18) + 1);
        BigInteger unscaled = new BigInteger(200, random).mod(BigInteger.TEN.pow(digits));
        BigDecimal number = new BigDecimal(
                random.nextBoolean() ? unscaled : unscaled.negate(),
                field.type().scale());
        BigDecimal step = BigDecimal.ONE.movePointLeft(field.type().scale());
        Bound low = limits.minimum();
        Bound high = limits.maximum();
        number = low == null
                ? number
                : number.max(low.inclusive() ? low.value() : low.value().add(step));
        number = high == null
                ? number
                : number.min(high.inclusive() ? high.value() : high.value().subtract(step));
        return Numbers.canonical(field, number);
    }

    private static List<Element> children(Element parent, String name) {
        return IntStream.range(0, parent.getChildNodes().getLength())
                .mapToObj(parent.getChildNodes()::item)
                .filter(child -> child.getNodeName().equals(name))
                .map(Element.class::cast)
                .toList();
    }
}
