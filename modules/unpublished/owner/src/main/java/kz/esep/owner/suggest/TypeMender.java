package kz.esep.owner.suggest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.model.Spelling;
import kz.esep.core.model.ValueType;
import kz.esep.generator.schema.XsdElement;

/** Widens the types and names of known members. What several of them share gets all that they need, once. */
final class TypeMender {
    private record NewSpelling(XsdElement holder, String pattern, ValueType type, Consumer<String> complaint) {}

    private final List<NewSpelling> spellings = new ArrayList<>();
    private final Set<Path> filesOfOrders;
    private final XsdEdits edits;
    private final IdentityHashMap<XsdElement, Integer> lengths = new IdentityHashMap<>();
    /** A declaration may get other spellings from several places, and must get one annotation. */
    private final IdentityHashMap<XsdElement, SortedSet<String>> aliases = new IdentityHashMap<>();

    TypeMender(Set<Path> filesOfOrders, XsdEdits edits) {
        this.edits = edits;
        this.filesOfOrders = filesOfOrders;
    }

    /** Takes a field's declaration and the XSDs of its document. */
    void mend(ValueMisfits met, XsdElement declaration, List<XsdElement> files, Consumer<String> complaint) {
        met.unmendable.forEach(complaint);
        List<XsdElement> types = Stream.iterate(
                        typeOf(declaration, "type", files),
                        Optional::isPresent,
                        type -> type.flatMap(found -> found.child("restriction"))
                                .flatMap(base -> typeOf(base, "base", files)))
                .map(Optional::orElseThrow)
                .toList();
        Function<String, List<XsdElement>> parts = name -> types.stream()
                .flatMap(XsdElement::andDescendants)
                .filter(part -> part.name().equals(name))
                .toList();
        Predicate<XsdElement> editable = part -> {
            boolean ofOrders = filesOfOrders.contains(part.position().file());
            if (ofOrders) {
                complaint.accept("needs a wider type, which orders use too: give it one of its own");
            }
            return !ofOrders;
        };
        List<XsdElement> limits = parts.apply("maxLength");
        if (limits.stream().anyMatch(facet -> Integer.parseInt(facet.get("value")) < met.longest)) {
            // A base type is raised too, since none may be shorter than one derived from it.
            int room = NewValues.roomFor(met.longest);
            limits.stream()
                    .filter(facet -> Integer.parseInt(facet.get("value")) < room)
                    .filter(editable)
                    .forEach(facet -> lengths.merge(facet, room, Math::max));
        }
        types.stream()
                .flatMap(type -> type.children("restriction"))
                .filter(list ->
                        !met.codes.isEmpty() && list.child("enumeration").isPresent())
                .filter(editable)
                .forEach(list -> met.codes.stream()
                        .filter(code -> list.children("enumeration")
                                .noneMatch(listed -> listed.get("value").equals(code)))
                        .forEach(code -> edits.insert(
                                list,
                                list.children("enumeration").reduce((first, last) -> last),
                                Declarations.code(code))));
        parts.apply("enumeration").stream()
                .filter(code -> met.codeAliases.containsKey(code.get("value")))
                .filter(editable)
                .forEach(code -> addAliases(code, met.codeAliases.getOrDefault(code.get("value"), Set.of())));
        parts.apply("spelling").stream()
                .filter(spelling -> met.warnedSpellings.contains(spelling.get("pattern")))
                .filter(editable)
                .forEach(spelling -> edits.replace(spelling, "\\s+warn=.true.", ""));
        if (met.newSpellings != null) {
            Optional<XsdElement> holder = parts.apply("appinfo").stream().findFirst();
            if (met.newSpellings.size() != 1 || holder.isEmpty()) {
                complaint.accept(
                        met.newSpellings.size() > 1
                                ? "is spelt as one of " + met.newSpellings + ", and the files do not tell which"
                                : "is spelt in a way that must be added by hand");
            } else if (editable.test(holder.get())) {
                spellings.add(new NewSpelling(holder.get(), met.newSpellings.get(0), met.field.type(), complaint));
            }
        }
    }

    void addAliases(XsdElement declaration, Set<String> names) {
        names.forEach(name ->
                aliases.computeIfAbsent(declaration, first -> new TreeSet<>()).add(name));
    }

    void finish() {
        lengths.forEach((facet, length) -> edits.replace(facet, "\\d+", String.valueOf(length)));
        spellings.forEach(this::add);
        aliases.forEach((declaration, names) -> edits.annotate(
                declaration,
                names.stream().map(name -> "<e:alias name=\"" + name + "\"/>").toList()));
    }

    /** With both orders of day and month in one type, the first would take the other's days up to the twelfth. */
    private void add(NewSpelling fresh) {
        Stream<String> others = Stream.concat(
                fresh.type().spellings().stream().map(Spelling::pattern),
                spellings.stream()
                        .filter(other -> other.holder().equals(fresh.holder()))
                        .map(NewSpelling::pattern));
        String day = dayOf(fresh.pattern());
        others.filter(other -> !dayOf(other).equals(day)
                        && dayOf(other).replace('M', 'd').equals(day.replace('M', 'd')))
                .findFirst()
                .ifPresentOrElse(
                        other -> fresh.complaint()
                                .accept("is spelt " + fresh.pattern() + ", and its type also meets " + other
                                        + ", so a date would read two ways: give it a type of its own"),
                        // It goes last, so that no text that is read today changes its meaning.
                        () -> edits.append(
                                fresh.holder(), List.of("<e:spelling pattern=\"" + fresh.pattern() + "\"/>")));
    }

    private static String dayOf(String pattern) {
        return pattern.replaceFirst("[ \\['].*", "").replace('u', 'y').replaceAll("(.)\\1+", "$1");
    }

    private static Optional<XsdElement> typeOf(XsdElement user, String reference, List<XsdElement> files) {
        return user.child("simpleType")
                .or(() -> files.stream()
                        .flatMap(file -> file.children("simpleType"))
                        .filter(type -> type.get("name").equals(user.get(reference)))
                        .findFirst());
    }
}
