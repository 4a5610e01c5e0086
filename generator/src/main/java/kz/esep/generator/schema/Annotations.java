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
record Annotations(List<Source> sources, Mistakes lint) {

    Annotations then(Annotations further) {
        return new Annotations(
                Stream.concat(sources.stream(), further.sources.stream())
                        .distinct()
                        .toList(),
                lint);
    }

    /** Returns the nearest declaration, at which a mistake is reported. */
    Source source() {
        return sources.get(0);
    }

    Stream<Source> all(String name) {
        return sources.stream().flatMap(source -> source.appinfo(name));
    }

    Optional<Source> nearest(String name) {
        return all(name).findFirst();
    }

    /** Returns the nearest title, which something must give. */
    Text title(String of) {
        Text title = optionalTitle();
        if (!title.isPresent()
                && sources.stream()
                        .allMatch(source -> source.documentation().findAny().isEmpty())) {
            lint.add(source(), of + " has no title: add xs:documentation with xml:lang en, ru and kk");
        }
        return title;
    }

    Text optionalTitle() {
        return nearestText(Source::documentation);
    }

    Text text(String name) {
        return nearestText(source -> source.appinfo(name));
    }

    Text message(Source annotation) {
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

    private Text nearestText(Function<Source, Stream<Source>> elements) {
        return sources.stream()
                .map(source -> translations(elements.apply(source).toList()))
                .reduce(Text.NONE, Text::or);
    }

    private Text translations(List<Source> elements) {
        if (elements.isEmpty()) {
            return Text.NONE;
        }
        Map<String, String> byLanguage = new HashMap<>();
        List<String> tags = Stream.of(Language.values()).map(Language::tag).toList();
        for (Source element : elements) {
            String tag = element.get("xml:lang");
            if (!tags.contains(tag) || byLanguage.put(tag, element.text()) != null) {
                lint.add(element, element.qualifiedName() + " needs an xml:lang of en, ru or kk, each used once");
            }
        }
        UnaryOperator<String> in = tag -> {
            String text = byLanguage.getOrDefault(tag, "");
            if (text.isEmpty()) {
                lint.add(elements.get(0), elements.get(0).qualifiedName() + " is missing in the language " + tag);
            }
            return text;
        };
        return new Text(in.apply("en"), in.apply("ru"), in.apply("kk"));
    }
}
