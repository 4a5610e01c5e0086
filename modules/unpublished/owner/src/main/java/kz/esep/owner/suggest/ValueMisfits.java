package kz.esep.owner.suggest;

import static java.util.Objects.requireNonNullElseGet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.model.Code;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Spelling;
import kz.esep.core.model.ValueType;
import kz.esep.core.support.ReadingListener;
import org.jspecify.annotations.Nullable;

/** How the values of a known field depart from its type. Only values that look like codes are kept. */
final class ValueMisfits {
    private static final Pattern CODE = Pattern.compile("(?!.*\\d{5})[\\p{L}\\p{N}_+.-]{1,12}");
    private static final int MOST_CODES = 20;
    private static final String CYRILLIC = "АВЕКМНОРСТХ";
    private static final String LATIN = "ABEKMHOPCTX";
    private static final List<String> DAYS =
            List.of("d.M.yyyy", "yyyyMMdd", "d/M/yyyy", "M/d/yyyy", "d-M-yyyy", "M-d-yyyy");

    final Field field;
    final SortedSet<String> codes = new TreeSet<>();

    /** Other spellings of listed codes, by the code. */
    final Map<String, Set<String>> codeAliases = new TreeMap<>();

    /** The listed spellings that were met and give a warning. */
    final Set<String> warnedSpellings = new TreeSet<>();

    final Set<String> unmendable = new TreeSet<>();
    int longest;

    /** The spellings that fit every date or time that could not be read, or null if all could. */
    @Nullable
    List<String> newSpellings;

    ValueMisfits(Field field) {
        this.field = field;
    }

    /** Takes a value, with what {@link ReadingListener#value} says of it. */
    void add(String value, @Nullable String read, boolean departs) {
        ValueType type = field.type();
        if (value.isEmpty()) {
            if (field.needsValue()) {
                unmendable.add("is required, and is empty");
            }
        } else if (type.kind().isTemporal()) {
            addTemporal(value, read, departs);
        } else if (type.kind().isNumber()) {
            addNumber(read, departs);
        } else if (type.codes().isEmpty()) {
            longest = Math.max(longest, value.length());
        } else if (read == null || departs || type.code(read).isEmpty()) {
            type.codes().stream()
                    .filter(code -> Stream.concat(Stream.of(code.value()), code.aliases().stream())
                            .anyMatch(listed -> look(listed).equals(look(value))))
                    .findFirst()
                    .ifPresentOrElse(
                            code -> codeAliases
                                    .computeIfAbsent(code.value(), key -> new TreeSet<>())
                                    .add(value),
                            () -> addCode(value));
        }
    }

    /** Returns a text in capitals, with Latin letters for the Cyrillic ones that look the same. */
    private static String look(String text) {
        char[] letters = text.toUpperCase(Locale.ROOT).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int at = CYRILLIC.indexOf(letters[i]);
            letters[i] = at < 0 ? letters[i] : LATIN.charAt(at);
        }
        return new String(letters);
    }

    private void addCode(String value) {
        Optional<Code> spelledOut = field.type().codes().stream()
                .filter(code -> Stream.of(Language.values())
                        .anyMatch(language -> code.title().in(language).equalsIgnoreCase(value)))
                .findFirst();
        if (spelledOut.isPresent()) {
            // As a code of its own, it would split every total that goes by this field.
            unmendable.add("has a code that is not listed. "
                    + RenamedMembers.offer(value, "the code " + spelledOut.get().value()));
        } else if (CODE.matcher(value).matches() && (codes.size() < MOST_CODES || codes.contains(value))) {
            codes.add(value);
            longest = Math.max(longest, value.length());
        } else {
            unmendable.add("has values that do not look like codes, or more than " + MOST_CODES + " new ones");
        }
    }

    private void addNumber(@Nullable String read, boolean departs) {
        if (read == null || departs) {
            unmendable.add("has values that are not plain numbers");
        } else if (!field.type().hasFreeScale()
                && new BigDecimal(read).stripTrailingZeros().scale()
                        > field.type().scale()) {
            unmendable.add("has more decimals than its type, which changes every export: widen it by hand");
        }
    }

    private void addTemporal(String value, @Nullable String read, boolean departs) {
        if (read == null) {
            newSpellings = requireNonNullElseGet(newSpellings, this::otherSpellings).stream()
                    .filter(pattern -> NewValues.parses(pattern, value))
                    .toList();
        } else if (departs) {
            field.type().spellings().stream()
                    .filter(spelling -> NewValues.parses(spelling.pattern(), value))
                    .findFirst()
                    .filter(Spelling::warns)
                    .ifPresentOrElse(
                            spelling -> warnedSpellings.add(spelling.pattern()),
                            () -> unmendable.add("has a time of day, which a date drops"));
        }
    }

    private List<String> otherSpellings() {
        return switch (field.type().kind()) {
            case TIME -> List.of("HHmmss", "H.mm[.ss]", "H:mm[:ss]");
            case DATE -> DAYS;
            default -> DAYS.stream().map(day -> day + " H:mm[:ss]").toList();
        };
    }
}
