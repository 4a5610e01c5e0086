package kz.esep.generator.diff;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Particle;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Severity;
import kz.esep.core.model.Validity;
import kz.esep.generator.schema.JavaNames;
import org.jspecify.annotations.Nullable;

/** Compares two versions of a block: its fields, rules and inner blocks. */
final class BlockDiff {
    private BlockDiff() {}

    static void compare(Block before, Block after, Changes changes) {
        if (!changes.isNew(before, after)) {
            return;
        }
        if (!before.name().equals(after.name())) {
            changes.add(
                    "block renamed from " + before.name(),
                    ofRenaming(before.name(), before.aliases(), after.name(), after.aliases()));
        }
        if (!before.isValue() || !after.isValue()) {
            changes.compare("type name", before.typeName(), after.typeName(), Impact.JAVA);
        }
        changes.compare("namespace", before.namespace(), after.namespace(), Impact.WRITERS, Impact.READERS);
        changes.compare(
                "occurrences",
                occurrences(before),
                occurrences(after),
                Changes.impacts(
                        after.minOccurs() > before.minOccurs() || after.maxOccurs() < before.maxOccurs(),
                        after.minOccurs() < before.minOccurs() || after.maxOccurs() > before.maxOccurs(),
                        before.repeats() != after.repeats()
                                || (!after.repeats() && before.minOccurs() > after.minOccurs())));
        changes.note("title", before.title(), after.title());
        changes.note("description", before.description(), after.description());
        changes.compare("traits", before.traits(), after.traits());
        changes.compareLeniency("alias", without(before.aliases(), after.name()), after.aliases());
        changes.compareDays("dates", before.validity(), after.validity());
        compareInside(before, after, changes);
    }

    static void compareInside(Block before, Block after, Changes changes) {
        Set<String> reshaped = compareReshaped(before, after, changes);
        // In a plain sequence the members' own changes say it all, apart from a value that moves past a block.
        boolean plain = before.content().isPlain() && after.content().isPlain();
        if (!plain || !reshaped.isEmpty() || movesPastABlock(before, after)) {
            ContentDiff.compareOrder(before.content(), after.content(), changes);
        }
        compareFields(
                without(before.fields(), Field::name, reshaped),
                without(after.fields(), Field::name, reshaped),
                plain,
                changes);
        compareRules(before.rules(), after.rules(), changes);
        ContentDiff.compareKeys(before.keys(), after.keys(), changes);
        compareChildren(
                without(before.children(), Block::name, reshaped),
                without(after.children(), Block::name, reshaped),
                plain,
                changes);
    }

    /** Compares the values that are a field on one side and a block on the other, as they now repeat or have attributes. */
    private static Set<String> compareReshaped(Block before, Block after, Changes changes) {
        Set<String> names = new HashSet<>();
        for (String name :
                before.content().runs().stream().flatMap(List::stream).toList()) {
            Optional<Field> old = value(before, name);
            Optional<Field> now = value(after, name);
            if (old.isPresent()
                    && now.isPresent()
                    && old.get().ownText() != now.get().ownText()) {
                names.add(name);
                changes.at(name)
                        .add(now.get().ownText() ? "value became a block" : "block became a value", Impact.JAVA);
                TypeDiff.compare(old.get().type(), now.get().type(), changes.at(name));
                compareFields(attributes(before, name), attributes(after, name), true, changes.at(name));
            }
        }
        return names;
    }

    private static Optional<Field> value(Block block, String name) {
        return block.field(name)
                .filter(Field::isElement)
                .or(() -> block.child(name).flatMap(Block::text));
    }

    private static List<Field> attributes(Block block, String name) {
        return block.child(name).stream()
                .flatMap(child -> child.fields().stream())
                .filter(Field::attribute)
                .toList();
    }

    private static boolean movesPastABlock(Block before, Block after) {
        return before.fields().stream()
                .filter(field -> field.isElement() && after.content().runOf(field.name()) >= 0)
                .anyMatch(field -> before.children().stream()
                        .filter(child -> after.child(child.name()).isPresent())
                        .anyMatch(child -> precedes(before, field.name(), child.name())
                                != precedes(after, field.name(), child.name())));
    }

    private static boolean precedes(Block block, String one, String other) {
        return block.content().runOf(one) < block.content().runOf(other);
    }

    private static <T> List<T> without(List<T> members, Function<T, String> name, Set<String> names) {
        return members.stream()
                .filter(member -> !names.contains(name.apply(member)))
                .toList();
    }

    private static void compareChildren(List<Block> before, List<Block> after, boolean plain, Changes changes) {
        Pairing<Block> blocks = Pairing.of(
                before,
                after,
                Block::name,
                (old, block) ->
                        block.aliases().contains(old.name()) || block.typeName().equals(old.typeName()));
        blocks.removed()
                .forEach(gone -> changes.at(gone.name())
                        .add(
                                "block removed",
                                Changes.impacts(
                                        true,
                                        gone.minOccurs() > 0 || gone.validity().required(),
                                        true)));
        blocks.added()
                .forEach(fresh -> changes.at(fresh.name())
                        .add(
                                added("block", fresh.minOccurs() > 0, fresh.validity()),
                                Changes.impacts(
                                        fresh.minOccurs() > 0
                                                || fresh.validity().required(),
                                        true)));
        if (plain && blocks.reordered()) {
            changes.add("blocks reordered", Impact.WRITERS, Impact.READERS);
        }
        blocks.kept()
                .forEach(pair -> compare(
                        pair.before(), pair.after(), changes.at(pair.after().name())));
    }

    private static void compareFields(List<Field> before, List<Field> after, boolean plain, Changes changes) {
        Pairing<Field> fields = Pairing.of(
                before,
                after,
                Field::name,
                (old, field) -> field.aliases().contains(old.name())
                        || field.title().equals(old.title())
                        || (field.type().equals(old.type()) && before.indexOf(old) == after.indexOf(field)));
        fields.removed()
                .forEach(gone -> changes.at(gone.name())
                        .add(
                                "field removed",
                                Changes.impacts(
                                        true, gone.required() || gone.validity().required(), true)));
        fields.added()
                .forEach(fresh -> changes.at(fresh.name())
                        .add(
                                added("field", fresh.required(), fresh.validity()),
                                Changes.impacts(
                                        fresh.required() || fresh.validity().required(), true)));
        List<Integer> elements = fields.kept().stream()
                .filter(pair -> !pair.before().attribute() && !pair.after().attribute())
                .map(pair -> after.indexOf(pair.after()))
                .toList();
        if (!elements.equals(elements.stream().sorted().toList())) {
            changes.add("elements reordered", Changes.impacts(plain, plain));
        } else if (fields.reordered()) {
            changes.add("attributes reordered, and the export columns with them");
        }
        fields.kept()
                .forEach(pair -> compareField(
                        pair.before(), pair.after(), changes.at(pair.after().name())));
    }

    private static void compareField(Field before, Field after, Changes changes) {
        if (!before.name().equals(after.name())) {
            changes.add(
                    "field renamed from " + before.name(),
                    ofRenaming(before.name(), before.aliases(), after.name(), after.aliases()));
        }
        changes.compare(
                "form",
                before.attribute() ? "attribute" : "element",
                after.attribute() ? "attribute" : "element",
                Impact.WRITERS,
                Impact.READERS);
        if (before.required() != after.required()) {
            changes.add(
                    "field became " + presence(after.required()),
                    Changes.impacts(after.required(), before.required(), before.required() && after.implied() == null));
        }
        changes.compareLeniency("alias", without(before.aliases(), after.name()), after.aliases());
        changes.note("title", before.title(), after.title());
        changes.note("description", before.description(), after.description());
        changes.note("total", before.total(), after.total());
        changes.note("form label", before.form(), after.form());
        changes.compare("traits", before.traits(), after.traits());
        changes.compare(
                "default",
                before.defaultValue(),
                after.defaultValue(),
                before.defaultValue() == null ? Set.of() : Set.of(Impact.REVIEW));
        changes.compare("namespace", before.namespace(), after.namespace(), Impact.WRITERS, Impact.READERS);
        changes.compareDays("dates", before.validity(), after.validity());
        compareImplied(before, after, changes);
        TypeDiff.compare(before.type(), after.type(), changes);
    }

    /** Another default gives old documents another meaning, which no validator sees. */
    private static void compareImplied(Field before, Field after, Changes changes) {
        String oldFixed = implied(before, true);
        String newFixed = implied(after, true);
        changes.compare("fixed value", oldFixed, newFixed, Changes.impacts(newFixed != null, oldFixed != null));
        boolean emptyNeedsIt = !before.attribute() && !before.type().allowsEmpty();
        Set<Impact> impacts =
                Changes.impacts(emptyNeedsIt && after.implied() == null, emptyNeedsIt && before.implied() == null);
        impacts.add(Impact.REVIEW);
        changes.compare("XSD default", implied(before, false), implied(after, false), impacts);
    }

    private static @Nullable String implied(Field field, boolean fixed) {
        return field.implied() != null && field.implied().fixed() == fixed
                ? field.implied().value()
                : null;
    }

    private static void compareRules(List<Rule> before, List<Rule> after, Changes changes) {
        Pairing<Rule> rules = Pairing.of(
                before,
                after,
                rule -> rule.id() + " " + rule.field(),
                (old, rule) -> old.id().equals(rule.id()));
        rules.removed()
                .forEach(gone -> changes.add(describe(gone) + " removed", Changes.impacts(false, isError(gone))));
        rules.added()
                .forEach(fresh -> changes.add(
                        describe(fresh) + " added: " + fresh.test(), Changes.impacts(isError(fresh), false)));
        for (Pairing.Pair<Rule> pair : rules.kept()) {
            Rule old = pair.before();
            Rule rule = pair.after();
            String name = "rule " + rule.id();
            if (old.severity() != rule.severity()) {
                changes.add(
                        name + (isError(rule) ? " raised to error" : " lowered to warning"),
                        Changes.impacts(isError(rule), isError(old)));
            }
            if (!tokens(old.test()).equals(tokens(rule.test()))) {
                changes.compare(
                        "test of " + name, old.test(), rule.test(), isError(rule) ? Set.of(Impact.REVIEW) : Set.of());
            }
            if (old.sending() != rule.sending()) {
                changes.add(
                        name + (rule.sending() ? " now applies only to sending" : " now applies to reading too"),
                        Changes.impacts(isError(rule) && old.sending(), isError(old) && rule.sending()));
            }
            changes.compare(
                    "dates of " + name,
                    Changes.days(old.validity()),
                    Changes.days(rule.validity()),
                    Changes.impacts(
                            isError(rule) && !old.validity().covers(rule.validity()),
                            isError(old) && !rule.validity().covers(old.validity())));
            changes.compare("field of " + name, old.field(), rule.field());
            changes.note("message of " + name, old.message(), rule.message());
        }
    }

    /** Splits a test so that spacing outside quotes does not count. */
    private static List<String> tokens(String test) {
        return Pattern.compile("'[^']*'|\"[^\"]*\"|[\\w.-]+|\\S")
                .matcher(test)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** A name that is swapped with its alias leaves every document readable. */
    private static Set<Impact> ofRenaming(
            String before, List<String> oldAliases, String after, List<String> newAliases) {
        return Changes.impacts(
                !(newAliases.contains(before) && oldAliases.contains(after)),
                true,
                !JavaNames.upperCamel(before).equals(JavaNames.upperCamel(after)));
    }

    private static List<String> without(List<String> aliases, String name) {
        return aliases.stream().filter(alias -> !alias.equals(name)).toList();
    }

    private static boolean isError(Rule rule) {
        return rule.severity() == Severity.ERROR;
    }

    private static String describe(Rule rule) {
        return rule.severity().label() + " rule " + rule.id() + " on " + rule.field()
                + (" " + rule.validity().in(Language.EN)).stripTrailing();
    }

    private static String added(String member, boolean required, Validity days) {
        return (presence(required || days.required()) + " " + member + " added " + days.in(Language.EN)).strip();
    }

    private static String presence(boolean required) {
        return required ? "required" : "optional";
    }

    private static String occurrences(Block block) {
        return Particle.occurrences(block.minOccurs(), block.maxOccurs());
    }
}
