package kz.esep.owner.suggest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words what is new as lines of an XSD. All of it is optional, and its titles say that they are yet to be written. */
final class Declarations {
    static final String QUALIFIED = "<e:traits>qualified</e:traits>";

    private Declarations() {}

    static List<String> attribute(String name, NewValues values, Additions holder) {
        return XsdEdits.wrap(
                "<xs:attribute name=\"" + name + "\">",
                join(titles(name, holder.qualified.contains(name)), values.type()),
                "</xs:attribute>");
    }

    static List<String> code(String value) {
        return XsdEdits.wrap("<xs:enumeration value=\"" + value + "\">", titles(value, false), "</xs:enumeration>");
    }

    /**
     * Returns an element with all that is inside it, and tells of what cannot be declared. One that stood once may repeat
     * tomorrow, unless it is of a header, which a document has once and whose fields are then columns of every row.
     */
    static List<String> element(String name, Additions holder, boolean header, Consumer<String> complaint) {
        Additions inside = requireNonNull(holder.elements.get(name));
        boolean block = inside.isBlock();
        boolean once = header && !inside.repeats;
        List<String> content = new ArrayList<>();
        if (block && !inside.text.isEmpty()) {
            complaint.accept(name + " has text beside attributes or elements: declare that by hand");
        }
        if (!inside.elements.isEmpty()) {
            List<String> order = inside.order(List.of()).orElseGet(() -> {
                complaint.accept("the elements inside " + name + " come in more than one order");
                return List.copyOf(inside.elements.keySet());
            });
            content.addAll(sequence(order.stream()
                    .flatMap(child -> element(child, inside, false, complaint).stream())
                    .toList()));
        }
        inside.attributes.forEach((attribute, values) -> content.addAll(attribute(attribute, values, inside)));
        List<String> hint = inside.repeats
                ? List.of()
                : List.of(
                        once
                                ? "<!-- Taken for a header. If it can repeat, add maxOccurs=\"unbounded\". -->"
                                : "<!-- It stood only once. If it never repeats, remove maxOccurs and the trait: its values are then columns of its row. -->");
        return join(
                hint,
                XsdEdits.wrap(
                        "<xs:element name=\"" + name + "\" minOccurs=\"0\""
                                + (once ? ">" : " maxOccurs=\"unbounded\">"),
                        join(
                                // A qualified list cannot take over the main table.
                                titles(name, !once || holder.qualified.contains(name)),
                                block
                                        ? XsdEdits.wrap("<xs:complexType>", content, "</xs:complexType>")
                                        : inside.text.type()),
                        "</xs:element>"));
    }

    static List<String> sequence(List<String> elements) {
        return XsdEdits.wrap("<xs:sequence>", elements, "</xs:sequence>");
    }

    /** Returns an annotation, or nothing if it would be empty. The name is null where the titles come from elsewhere. */
    static List<String> annotation(@Nullable String name, List<String> appinfo) {
        List<String> content = join(
                name == null
                        ? List.of()
                        : List.of(
                                title("en", name + " (no title yet)"),
                                title("ru", name + " (пока без названия)"),
                                title("kk", name + " (әзірге атаусыз)")),
                appinfo.size() > 1
                        ? XsdEdits.wrap("<xs:appinfo>", appinfo, "</xs:appinfo>")
                        : appinfo.stream()
                                .map(line -> "<xs:appinfo>" + line + "</xs:appinfo>")
                                .toList());
        return content.isEmpty() ? content : XsdEdits.wrap("<xs:annotation>", content, "</xs:annotation>");
    }

    private static List<String> titles(String name, boolean qualified) {
        return annotation(name, qualified ? List.of(QUALIFIED) : List.of());
    }

    private static String title(String language, String text) {
        return "<xs:documentation xml:lang=\"" + language + "\">" + text + "</xs:documentation>";
    }

    static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
