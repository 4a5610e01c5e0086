package kz.esep.generator.diff;

import static java.util.Map.entry;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import kz.esep.core.model.Block;
import kz.esep.core.model.Bound;
import kz.esep.core.model.Code;
import kz.esep.core.model.Content;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.FileName;
import kz.esep.core.model.FormLabels;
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
import kz.esep.core.model.Validity;
import kz.esep.core.model.ValueType;
import kz.esep.generator.schema.Assumption;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.Position;
import org.jspecify.annotations.Nullable;

/**
 * Reports as needing review whatever differs in a component of the model that no comparison knows.
 *
 * @param judged the components, by record, whose impact a comparison of this package states
 */
record UnjudgedChanges(Map<Class<?>, Set<String>> judged) {
    /** List a component here once it has a comparison, a witness among the tests and a row in docs/changes.md. */
    static final UnjudgedChanges OF_THE_MODEL = new UnjudgedChanges(Map.ofEntries(
            of(Document.class, "descriptor assumptions rules rootClass position files example ids types"),
            of(Document.RuleSource.class, "onValue position"),
            of(Document.TypeSource.class, "title description position"),
            of(Position.class, "file line column"),
            of(Assumption.class, "id text first fields"),
            of(
                    Descriptor.class,
                    "id direction encoding source zone envelope body fileName numbering namespace wrapper published terms date"),
            of(FileName.class, "template requiredPrefix"),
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
            of(Text.class, "en ru kk")));

    /** These come and go, so each is compared with its own counterpart, and not as a part of what holds it. */
    private static final Set<Class<?>> PAIRED =
            Set.of(Block.class, Field.class, Rule.class, Code.class, Assumption.class);

    <T extends Record> void compare(T before, T after, String subject, Changes changes) {
        Map<String, List<@Nullable Object>> old = new TreeMap<>();
        Map<String, List<@Nullable Object>> now = new TreeMap<>();
        collectComponents(before, "", old);
        collectComponents(after, "", now);
        Set<String> names = new TreeSet<>(old.keySet());
        names.addAll(now.keySet());
        // By their words, since a value of a type that nobody has looked at may have no equality.
        names.stream()
                .filter(name -> !ChangeWording.of(old.get(name)).equals(ChangeWording.of(now.get(name))))
                .forEach(name -> changes.compare(name + subject, old.get(name), now.get(name), Impact.REVIEW));
    }

    static @Nullable Object value(RecordComponent component, Record owner) {
        try {
            return component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + component, e);
        }
    }

    private void collectComponents(Record owner, String ofOwner, Map<String, List<@Nullable Object>> found) {
        for (RecordComponent component : owner.getClass().getRecordComponents()) {
            String name = ChangeWording.name(component) + ofOwner;
            if (judged.getOrDefault(owner.getClass(), Set.of()).contains(component.getName())) {
                collect(value(component, owner), " of the " + name, found);
            } else {
                found.computeIfAbsent(name, first -> new ArrayList<>()).add(value(component, owner));
            }
        }
    }

    private void collect(@Nullable Object value, String ofOwner, Map<String, List<@Nullable Object>> found) {
        if (value instanceof Map<?, ?> entries) {
            collect(entries.values(), ofOwner, found);
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> collect(item, ofOwner, found));
        } else if (value instanceof Record part && !PAIRED.contains(part.getClass())) {
            collectComponents(part, ofOwner, found);
        }
    }

    private static Map.Entry<Class<?>, Set<String>> of(Class<? extends Record> type, String components) {
        return entry(type, Set.of(components.split(" ", -1)));
    }
}
