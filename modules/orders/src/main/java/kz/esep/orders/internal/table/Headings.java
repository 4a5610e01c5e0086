package kz.esep.orders.internal.table;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Numbering;
import kz.esep.core.spi.Message;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Writes and recognises the headings of columns: a field's name, its title in any language, or both. */
public final class Headings {
    private static final Pattern NOT_SIGNIFICANT = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int LONGEST_HEADING = 300;

    private final Map<String, Field> fields = new LinkedHashMap<>();

    Headings(Descriptor format) {
        List<Field> all = format.singleFields();
        addUnlessShared(all, field -> Stream.concat(Stream.of(field.name()), field.aliases().stream()));
        addUnlessShared(
                all, field -> titles(field).flatMap(title -> Stream.of(title + field.name(), field.name() + title)));
        addUnlessShared(all, Headings::titles);
        addUnlessShared(
                all,
                field -> Stream.iterate(field.name(), path -> path.contains("/"), Headings::withoutFirstBlock)
                        .map(Headings::withoutFirstBlock));
    }

    /** A heading that fits two fields names neither, since a guess could put an account in the wrong one. */
    private void addUnlessShared(List<Field> all, Function<Field, Stream<String>> headings) {
        Map<String, Set<String>> owners = new HashMap<>();
        all.forEach(field -> headings.apply(field)
                .forEach(heading -> owners.computeIfAbsent(key(heading), key -> new HashSet<>())
                        .add(field.name())));
        all.forEach(field -> headings.apply(field)
                .map(Headings::key)
                .filter(key -> requireNonNull(owners.get(key)).size() == 1)
                .forEach(key -> fields.putIfAbsent(key, field)));
    }

    private static Stream<String> titles(Field field) {
        return Stream.of(Language.values()).map(field.title()::in);
    }

    private static String withoutFirstBlock(String path) {
        return path.substring(path.indexOf('/') + 1);
    }

    /** Returns a field's title, with a star if it must be filled in. */
    public static String of(Descriptor format, Field field, Language language) {
        return field.title().in(language) + (mustBeFilled(format, field) ? " *" : "");
    }

    /** Tells whether a blank cell is an error. */
    public static boolean mustBeFilled(Descriptor format, Field field) {
        Numbering numbering = format.numbering();
        boolean automatic = numbering != null
                && List.of(numbering.number(), numbering.issued()).contains(field.name());
        return field.needsValue() && field.defaultValue() == null && field.implied() == null && !automatic;
    }

    Optional<Field> field(String heading) {
        return heading.length() > LONGEST_HEADING ? Optional.empty() : Optional.ofNullable(fields.get(key(heading)));
    }

    /** Returns how many different fields a row names. */
    long score(TableRow row) {
        return row.cells().stream()
                .flatMap(cell -> field(cell.text()).stream())
                .map(Field::name)
                .distinct()
                .count();
    }

    Field nearest(String heading) {
        String wanted = key(Message.excerpt(heading));
        return fields.entrySet().stream()
                .min(Comparator.comparing(
                        entry -> LevenshteinDistance.getDefaultInstance().apply(wanted, entry.getKey())))
                .orElseThrow()
                .getValue();
    }

    private static String key(String heading) {
        return NOT_SIGNIFICANT
                .matcher(Normalizer.normalize(heading, Normalizer.Form.NFC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace('ё', 'е');
    }
}
