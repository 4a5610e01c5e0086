package kz.esep.core.support;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;

/** The headings by which a table of orders may name a field. The build checks that no two fields share one. */
public final class HeadingKeys {
    private static final Pattern NOT_SIGNIFICANT = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** The kinds of heading, from the one that counts most. */
    public enum Kind {
        NAME,
        TITLE_AND_NAME,
        TITLE,
        END_OF_PATH;

        /** Returns a field's headings of this kind. */
        public Stream<String> of(Field field) {
            String name = field.name();
            Stream<String> titles = Stream.of(Language.values()).map(field.title()::in);
            List<String> path = List.of(name.split("/", -1));
            return switch (this) {
                case NAME -> Stream.concat(Stream.of(name), field.aliases().stream());
                case TITLE_AND_NAME -> titles.flatMap(title -> Stream.of(title + " " + name, name + " " + title));
                case TITLE -> titles;
                case END_OF_PATH ->
                    Stream.iterate(1, from -> from < path.size(), from -> from + 1)
                            .map(from -> String.join("/", path.subList(from, path.size())));
            };
        }
    }

    private HeadingKeys() {}

    /** Returns what counts in a heading: its letters and digits, in any case. */
    public static String key(String heading) {
        return NOT_SIGNIFICANT
                .matcher(Normalizer.normalize(heading, Normalizer.Form.NFC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace('ё', 'е');
    }
}
