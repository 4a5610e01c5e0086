package kz.esep.owner.sample;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Code;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Spelling;
import kz.esep.core.model.ValueType;
import kz.esep.core.support.Temporals;

/** The texts with which a field is tried: its codes and limits, and each way in which a value is sometimes spelt. */
public final class Spellings {
    private static final String HARD_LETTERS = "Әғ Ж<&\"=№ z";
    private static final int LONGEST_TEXT = 300;

    private Spellings() {}

    /** Takes an ordinary value of the field. A format need not read all that this returns. */
    public static List<String> of(Field field, String plain, LocalDate day) {
        ValueType type = field.type();
        Set<String> texts = new LinkedHashSet<>(List.of(plain, ""));
        for (Code code : type.codes()) {
            texts.add(code.value());
            texts.addAll(code.aliases());
        }
        if (type.kind().isNumber()) {
            texts.addAll(ofNumber(field, plain));
        } else if (type.kind().isTemporal()) {
            texts.addAll(ofTemporal(type, day));
        } else if (!plain.isEmpty()) {
            texts.addAll(ofText(type, plain));
        }
        texts.add(" " + plain + " ");
        return List.copyOf(texts);
    }

    /** Returns the values that one of {@link Descriptor#singleFields()} is known to take, such as sound check digits. */
    public static List<String> known(Descriptor format, Field field) {
        String name = field.name().substring(field.name().lastIndexOf('/') + 1);
        return format.rootBlock().distinctBlocks().stream()
                .flatMap(block -> block.field(name).stream().flatMap(own -> PlainValues.known(block, own).stream()))
                .distinct()
                .toList();
    }

    private static List<String> ofNumber(Field field, String plain) {
        int decimals = PlainValues.decimals(field.type());
        int digits = requireNonNullElse(field.type().limits().totalDigits(), 18);
        var largest = new BigDecimal(BigInteger.TEN.pow(digits).subtract(BigInteger.ONE), decimals);
        return List.of(
                PlainValues.nearest(field, largest),
                PlainValues.nearest(field, largest.negate()),
                PlainValues.nearest(field, BigDecimal.ZERO.setScale(decimals)),
                PlainValues.nearest(field, BigDecimal.valueOf(7).setScale(decimals)),
                "7",
                "00" + plain,
                "+" + plain,
                plain.replace('.', ','),
                plain.replaceFirst("(\\d)(\\d{3})(?!\\d)", "$1 $2"));
    }

    /** The second moment has a day that could be a month, which tells the order of two spellings. The third is past. */
    private static List<String> ofTemporal(ValueType type, LocalDate day) {
        List<String> patterns = new ArrayList<>(
                switch (type.kind()) {
                    case DATE -> List.of("uuuu-MM-dd", "uuuu-MM-ddXXX");
                    case TIME -> List.of("HH:mm:ss", "HH:mm:ss.SSSXXX");
                    default -> List.of("uuuu-MM-dd", "uuuu-MM-dd'T'HH:mm:ss", "uuuu-MM-dd'T'HH:mm:ss.SSSXXX");
                });
        Stream.ofNullable(type.written()).forEach(patterns::add);
        for (Spelling spelling : type.spellings()) {
            patterns.add(spelling.pattern());
            patterns.add(spelling.pattern().replaceAll("\\[.*]", ""));
        }
        return Stream.of(
                        day.atTime(15, 30, 45),
                        day.plusYears(1).withMonth(2).withDayOfMonth(3).atTime(4, 5, 7),
                        day.minusDays(10).atStartOfDay())
                .flatMap(moment -> patterns.stream()
                        .map(pattern -> Temporals.formatter(pattern).format(moment.atZone(ZoneOffset.ofHours(5)))))
                .toList();
    }

    private static List<String> ofText(ValueType type, String plain) {
        int longest = Math.min(LONGEST_TEXT, requireNonNullElse(type.limits().maxLength(), LONGEST_TEXT));
        String hard = HARD_LETTERS.repeat(longest).substring(0, Math.max(0, longest - 1)) + "z";
        char last = plain.charAt(plain.length() - 1);
        return List.of(
                plain.toLowerCase(Locale.ROOT),
                hard,
                hard + "z",
                "a  b",
                "0042",
                plain.replaceFirst("^0+(?=.)", ""),
                plain.replaceAll("(.{4})(?=.)", "$1 "),
                // It breaks a check digit, so that the rule about it speaks.
                plain.substring(0, plain.length() - 1) + (Character.isDigit(last) ? (last == '1' ? '2' : '1') : 'Q'));
    }
}
