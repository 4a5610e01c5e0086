package kz.esep.generator.diff;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.OrderTerms;
import kz.esep.core.model.Trait;
import kz.esep.core.support.HeadingKeys;
import org.jspecify.annotations.Nullable;

/** Compares how orders are numbered, and how they relate to each other. */
final class OrderDiff {
    private OrderDiff() {}

    /** Two versions of an annotation, either of which may be absent. */
    private record Term<T>(@Nullable T before, @Nullable T after, Impact impact, Changes changes) {
        Term<T> compare(String what, Function<T, @Nullable Object> part) {
            changes.compare(
                    what, before == null ? null : part.apply(before), after == null ? null : part.apply(after), impact);
            return this;
        }

        /** No items are the same as no annotation. */
        Term<T> compareItems(String what, Function<T, Stream<String>> part) {
            changes.compare(
                    what,
                    Stream.ofNullable(before).flatMap(part).collect(toSet()),
                    Stream.ofNullable(after).flatMap(part).collect(toSet()),
                    impact);
            return this;
        }

        /** Old orders all lack a new field, so they relate as they did when a list gains only such. */
        Term<T> compareFields(String what, Function<T, List<String>> part, Predicate<String> isNew) {
            Set<String> old = before == null ? Set.of() : Set.copyOf(part.apply(before));
            Set<String> now = after == null ? Set.of() : Set.copyOf(part.apply(after));
            Set<String> gained = without(now, old);
            Set<String> lost = without(old, now);
            boolean harmless =
                    !old.isEmpty() && lost.isEmpty() && gained.stream().allMatch(isNew);
            if (!old.equals(now)) {
                changes.add(
                        what
                                + (gained.isEmpty() ? "" : " now includes " + ChangeWording.of(gained))
                                + (gained.isEmpty() || lost.isEmpty() ? "" : ", and")
                                + (lost.isEmpty() ? "" : " no longer includes " + ChangeWording.of(lost)),
                        harmless ? Set.of() : Set.of(impact),
                        ChangeWording.of(old) + "\n" + ChangeWording.of(now));
            }
            return this;
        }

        private static Set<String> without(Set<String> names, Set<String> others) {
            return names.stream().filter(name -> !others.contains(name)).collect(toSet());
        }
    }

    static void compare(Descriptor before, Descriptor after, Changes changes) {
        Set<String> oldFields = Stream.of(before)
                .filter(format -> !format.terms().equals(OrderTerms.NONE))
                .flatMap(format -> format.singleFields().stream())
                .map(Field::name)
                .collect(toSet());
        Predicate<String> isNew = name -> !oldFields.contains(name);
        new Term<Numbering>(before.numbering(), after.numbering(), Impact.REVIEW, changes)
                .compare("field of an order's number", Numbering::number)
                .compare("field of an order's issuer", Numbering::issuer)
                .compare("field of an order's day of issue", Numbering::issued)
                .compare("yearly restart of numbers", Numbering::yearly);
        if (before.numbering() != null) {
            compareHeadings(before.singleFields(), after.singleFields(), changes);
        }
        OrderTerms old = before.terms();
        OrderTerms now = after.terms();
        new Term<OrderTerms.Sameness>(old.sameness(), now.sameness(), Impact.RESULTS, changes)
                .compareFields("what makes orders the same", OrderTerms.Sameness::same, isNew)
                .compareFields("what makes orders similar", OrderTerms.Sameness::similar, isNew)
                .compare("days for which a repeated order gets only a warning", OrderTerms.Sameness::recurs)
                .compare("field of the firm's own reference", OrderTerms.Sameness::reference);
        new Term<OrderTerms.Cancelling>(old.cancelling(), now.cancelling(), Impact.REVIEW, changes)
                .compare("field of the cancelled order's number", OrderTerms.Cancelling::number)
                .compare("field of the cancelled order's day", OrderTerms.Cancelling::issued)
                .compare(
                        "what marks a cancellation",
                        cancelling -> Optional.ofNullable(cancelling.sign())
                                .map(OrderDiff::describe)
                                .orElse(null))
                .compareItems(
                        "what a cancellation copies from its order",
                        cancelling -> cancelling.copies().stream().map(copy -> copy.from() + " to " + copy.to()))
                .compareItems(
                        "what every cancellation sets",
                        cancelling -> cancelling.constants().stream().map(OrderDiff::describe))
                .compareItems("what a cancellation fills anew", cancelling -> cancelling.anew().stream());
        new Term<OrderTerms.Pair>(old.pair(), now.pair(), Impact.REVIEW, changes)
                .compare("field that tells the sides of a pair apart", OrderTerms.Pair::side)
                .compare("value of the side that delivers", OrderTerms.Pair::delivers)
                .compare("value of the side that receives", OrderTerms.Pair::receives)
                .compareFields(
                        "what is equal in a pair",
                        pair -> matches(pair, true)
                                .map(OrderTerms.Match::delivering)
                                .toList(),
                        isNew)
                .compare(
                        "what is mirrored in a pair",
                        pair -> matches(pair, false)
                                .map(match -> match.delivering() + " with " + match.receiving())
                                .collect(toSet()))
                .compare(
                        "which orders have a counterpart",
                        pair -> pair.only().stream().map(OrderDiff::describe).collect(toSet()));
    }

    /** Two fields that swap their titles would swap the columns of an old table. */
    private static void compareHeadings(List<Field> before, List<Field> after, Changes changes) {
        Set<String> names = after.stream().map(Field::name).collect(toSet());
        Map<String, Set<String>> owners = new HashMap<>();
        before.stream()
                .filter(field -> names.contains(field.name()))
                .forEach(field -> headings(field)
                        .forEach(heading -> owners.computeIfAbsent(HeadingKeys.key(heading), first -> new HashSet<>())
                                .add(field.name())));
        after.forEach(field -> headings(field).forEach(heading -> {
            Set<String> old = owners.getOrDefault(HeadingKeys.key(heading), Set.of());
            if (!old.isEmpty() && !old.contains(field.name())) {
                changes.at(field.name())
                        .add(
                                "takes the heading " + ChangeWording.of(heading) + " from " + ChangeWording.of(old),
                                Impact.REVIEW);
            }
        }));
    }

    /** A qualified field takes only the headings that the others leave. */
    private static Stream<String> headings(Field field) {
        return Stream.of(HeadingKeys.Kind.values())
                .filter(kind -> !field.is(Trait.QUALIFIED))
                .flatMap(kind -> kind.of(field));
    }

    /** Returns what the row of a new field or block must add if the check for duplicates does not look at it. */
    static String reminder(Changes member) {
        OrderTerms.Sameness sameness = member.now().descriptor().terms().sameness();
        String path = member.path() + "/";
        return sameness == null || sameness.same().stream().anyMatch(name -> (name + "/").startsWith(path))
                ? ""
                : "; orders that differ only in it count as the same, so add it to e:duplicates if it moves money";
    }

    private static Stream<OrderTerms.Match> matches(OrderTerms.Pair pair, boolean ofOneField) {
        return pair.matches().stream().filter(match -> match.delivering().equals(match.receiving()) == ofOneField);
    }

    private static String describe(OrderTerms.FieldValue value) {
        return value.field() + " is " + value.value();
    }
}
