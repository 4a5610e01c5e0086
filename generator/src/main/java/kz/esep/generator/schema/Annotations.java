package kz.esep.generator.schema;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kz.esep.core.model.Language;
import kz.esep.core.model.Text;
import kz.esep.core.model.Trait;

/** The annotations that apply to one field or block: those of its declaration, then of its type and base types. */
record Annotations(List<XsdElement> sources, Mistakes lint, boolean published) {
    private static final int LONGEST_TITLE = 100;
    private static final int LONGEST_DESCRIPTION = 4000;

    Annotations then(Annotations further) {
        return new Annotations(
                Stream.concat(sources.stream(), further.sources.stream())
                        .distinct()
                        .toList(),
                lint,
                published);
    }

    /** Returns the nearest declaration, at which a mistake is reported. */
    XsdElement source() {
        return sources.get(0);
    }

    Stream<XsdElement> all(String name) {
        return sources.stream().flatMap(source -> source.appinfo(name));
    }

    Optional<XsdElement> nearest(String name) {
        return all(name).findFirst();
    }

    /** Returns the nearest title, or else the name. */
    Text title(String name) {
        if (sources.stream().allMatch(source -> source.documentation().findAny().isEmpty())) {
            lint.add(source(), name + " has no title: add xs:documentation with xml:lang en, ru and kk");
        }
        return optionalTitle().or(new Text(name, name, name));
    }

    Text optionalTitle() {
        return published
                ? each(documentation("Name").or(documentation("")), Annotations::firstWords)
                : nearestText(XsdElement::documentation);
    }

    /** A published schema has none of our descriptions, and often says more in its documentation than fits a title. */
    Text description() {
        Text documented = published ? documentation("Definition").or(documentation("")) : Text.NONE;
        return text("description")
                .or(
                        documented.equals(optionalTitle())
                                ? Text.NONE
                                : each(documented, words -> cut(words, LONGEST_DESCRIPTION)));
    }

    /** Returns the nearest documentation with this {@code source}, as ISO 20022 marks it, or with any if that is empty. */
    private Text documentation(String kind) {
        return sources.stream()
                .filter(source ->
                        source.documentation().anyMatch(found -> !found.text().isEmpty()))
                .findFirst()
                .map(source -> translations(source.documentation()
                        .filter(found -> kind.isEmpty() || found.get("source").equals(kind))
                        .toList()))
                .orElse(Text.NONE);
    }

    private static String firstWords(String text) {
        return cut(text.length() <= LONGEST_TITLE ? text : text.replaceFirst("(?<=\\p{L}{3})\\. .*", ""), LONGEST_TITLE)
                .replaceFirst("(?<=\\p{L}{3})\\.$", "");
    }

    private static String cut(String text, int longest) {
        return text.length() <= longest ? text : text.substring(0, longest).replaceFirst(" \\S*$", "") + "…";
    }

    private static Text each(Text text, UnaryOperator<String> change) {
        return new Text(change.apply(text.en()), change.apply(text.ru()), change.apply(text.kk()));
    }

    Text text(String name) {
        return nearestText(source -> source.appinfo(name));
    }

    Text message(XsdElement annotation) {
        return translations(annotation.children("message").toList());
    }

    List<String> aliases() {
        return all("alias").map(alias -> alias.get("name")).toList();
    }

    Set<Trait> traits() {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (Trait trait : Trait.values()) {
            String word = trait.name().toLowerCase(Locale.ROOT).replace('_', '-');
            if (all("traits").anyMatch(list -> (" " + list.text() + " ").contains(" " + word + " "))) {
                traits.add(trait);
            }
        }
        return Collections.unmodifiableSet(traits);
    }

    private Text nearestText(Function<XsdElement, Stream<XsdElement>> elements) {
        return sources.stream()
                .map(source -> translations(elements.apply(source).toList()))
                .reduce(Text.NONE, Text::or);
    }

    private Text translations(List<XsdElement> elements) {
        if (elements.isEmpty()) {
            return Text.NONE;
        }
        Map<String, String> byLanguage = new HashMap<>();
        List<String> tags = Stream.of(Language.values()).map(Language::tag).toList();
        for (XsdElement element : elements) {
            String tag = element.get("xml:lang");
            String language = tag.replaceFirst("-.*", "").toLowerCase(Locale.ROOT);
            if (byLanguage.putIfAbsent(language, element.text()) != null || !tags.contains(tag)) {
                lint.add(element, element.qualifiedName() + " needs an xml:lang of en, ru or kk, each used once");
            }
        }
        UnaryOperator<String> in = tag -> {
            String text = byLanguage.getOrDefault(tag, "");
            if (text.isEmpty()) {
                lint.add(elements.get(0), elements.get(0).qualifiedName() + " is missing in the language " + tag);
            }
            return Stream.concat(
                            Stream.of(text, byLanguage.getOrDefault("", "")),
                            elements.stream().map(XsdElement::text))
                    .filter(words -> !words.isEmpty())
                    .findFirst()
                    .orElse("");
        };
        return new Text(in.apply("en"), in.apply("ru"), in.apply("kk"));
    }
}
