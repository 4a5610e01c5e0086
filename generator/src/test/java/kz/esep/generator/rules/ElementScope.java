package kz.esep.generator.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.Scope;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What a rule sees from an element of a document whose values are canonical. */
record ElementScope(Element element, List<Check.Tally> tallies) implements Scope {
    static Stream<Element> below(Element from, List<String> path) {
        if (path.isEmpty()) {
            return Stream.of(from);
        }
        NodeList children = from.getChildNodes();
        return IntStream.range(0, children.getLength())
                .mapToObj(children::item)
                .filter(child -> child.getNodeName().equals(path.get(0)))
                .flatMap(child -> below((Element) child, path.subList(1, path.size())));
    }

    @Override
    public String text(int up, String field) {
        if (up > 0) {
            return new ElementScope((Element) element.getParentNode(), tallies).text(up - 1, field);
        } else if (field.equals(element.getTagName())) {
            return element.getTextContent();
        }
        List<String> path = List.of(field.split("/"));
        String name = path.get(path.size() - 1);
        return Stream.concat(
                        below(element, path).map(Element::getTextContent),
                        below(element, path.subList(0, path.size() - 1)).map(owner -> owner.getAttribute(name)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(null);
    }

    @Override
    public BigDecimal number(int up, String field) {
        return text(up, field) == null ? null : new BigDecimal(text(up, field));
    }

    @Override
    public LocalDate date(int up, String field) {
        return LocalDate.parse(text(up, field));
    }

    @Override
    public LocalTime time(int up, String field) {
        return LocalTime.parse(text(up, field));
    }

    @Override
    public LocalDate today() {
        return LocalDate.of(2024, 6, 14);
    }

    @Override
    public BigDecimal tally(int index) {
        Check.Tally tally = tallies.get(index);
        Stream<Element> selected = Stream.of(element);
        for (int step = 0; step < tally.blocks().size(); step++) {
            List<String> name = List.of(tally.blocks().get(step));
            Predicate<Scope> filter = tally.filters().getOrDefault(step, any -> true);
            selected = selected.flatMap(outer -> below(outer, name))
                    .filter(inner -> filter.test(new ElementScope(inner, List.of())));
        }
        return selected.map(inner -> tally.term().apply(new ElementScope(inner, List.of())))
                .filter(Objects::nonNull)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
