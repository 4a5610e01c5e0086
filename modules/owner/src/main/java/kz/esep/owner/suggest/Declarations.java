package kz.esep.owner.suggest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Words what is new as lines of an XSD. All of it is optional, and its titles say that they are yet to be written. */
final class Declarations {
    private Declarations() {}

    static List<String> attribute(String name, NewValues values) {
        return XsdText.wrap(
                "<xs:attribute name=\"" + name + "\">", join(titles(name), values.type()), "</xs:attribute>");
    }

    static List<String> code(String value) {
        return XsdText.wrap("<xs:enumeration value=\"" + value + "\">", titles(value), "</xs:enumeration>");
    }

    /** Returns an element with all that is inside it, and tells of what cannot be declared. */
    static List<String> element(String name, Additions inside, Consumer<String> complaint) {
        boolean block = !inside.attributes.isEmpty() || !inside.elements.isEmpty();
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
                    .flatMap(child -> element(child, requireNonNull(inside.elements.get(child)), complaint).stream())
                    .toList()));
        }
        inside.attributes.forEach((attribute, values) -> content.addAll(attribute(attribute, values)));
        return XsdText.wrap(
                "<xs:element name=\"" + name + "\" minOccurs=\"0\""
                        + (inside.repeats ? " maxOccurs=\"unbounded\">" : ">"),
                join(
                        titles(name),
                        block ? XsdText.wrap("<xs:complexType>", content, "</xs:complexType>") : inside.text.type()),
                "</xs:element>");
    }

    static List<String> sequence(List<String> elements) {
        return XsdText.wrap("<xs:sequence>", elements, "</xs:sequence>");
    }

    private static List<String> titles(String name) {
        return XsdText.wrap(
                "<xs:annotation>",
                List.of(
                        title("en", name + " (no title yet)"),
                        title("ru", name + " (пока без названия)"),
                        title("kk", name + " (әзірге атаусыз)")),
                "</xs:annotation>");
    }

    private static String title(String language, String text) {
        return "<xs:documentation xml:lang=\"" + language + "\">" + text + "</xs:documentation>";
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
