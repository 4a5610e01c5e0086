package kz.esep.export.internal.form;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Language;
import kz.esep.core.spi.Refusal;
import kz.esep.core.support.GroupedNumbers;
import kz.esep.export.internal.ExportMessages;

/** Turns the text beside a label into a field's canonical text. */
final class FormValues {
    private static final Pattern FILLER = Pattern.compile("[._…]{2,}|(\\. ){2,}\\.?|[…_]");
    private static final Pattern CURRENCY = Pattern.compile("(?iu)\\(?(теңге|тенге|тг|KZT|₸)\\.?\\)?");
    private static final Pattern BLANK = Pattern.compile("[-–—\\s.]*");
    private static final Pattern TIME = Pattern.compile("(?<![\\d.])(\\d{1,2}):(\\d\\d)(:\\d\\d)?");
    private static final Pattern DAY_FIRST = Pattern.compile("\\D*(\\d{1,2})[.\\s»\"]+(\\d{1,2})[.\\s]+(\\d{4})\\D*");
    private static final Pattern YEAR_FIRST = Pattern.compile("\\D*(\\d{4})-(\\d\\d)-(\\d\\d)\\D*");
    private static final Pattern KAZAKH = Pattern.compile("\\D*(\\d{4})\\s*ж\\D*(\\d{1,2})[\\s»\"]+(\\d{1,2})\\D*");

    private FormValues() {}

    /** Returns nothing for a blank or a dash, and throws {@link Refusal} for text that is not certainly one value. */
    static Optional<String> read(Field field, String beside, int line) {
        String text = FILLER.matcher(beside)
                .replaceAll(" ")
                .replaceFirst("^[\\s:,.)]*(?!\\d)", "")
                .replaceFirst("^:", "")
                .strip();
        if (field.isAmount()) {
            text = CURRENCY.matcher(text).replaceAll("").strip();
        }
        if (BLANK.matcher(text).matches()) {
            return Optional.empty();
        }
        String spaced = text.replace('\t', ' ');
        Optional<String> value = switch (field.type().kind()) {
            case DECIMAL, INTEGER ->
                text.contains("\t")
                        ? Optional.empty()
                        : GroupedNumbers.parse(text).map(BigDecimal::toPlainString);
            case DATE, DATE_TIME -> moment(spaced, field.type().kind());
            case TEXT, TIME -> Optional.of(spaced);
        };
        return Optional.of(value.orElseThrow(() -> ExportMessages.refusal(line, "pdf.value", field.label(), spaced)));
    }

    private static Optional<String> moment(String text, Kind kind) {
        Matcher time = TIME.matcher(text);
        if (!time.find()) {
            return day(text);
        }
        String clock = "T" + twoDigits(time.group(1)) + ":" + time.group(2) + requireNonNullElse(time.group(3), ":00");
        return day(time.replaceFirst(" ")).map(day -> kind == Kind.DATE ? day : day + clock);
    }

    private static Optional<String> day(String text) {
        String numeric = withMonthNumber(text.toLowerCase(Locale.ROOT));
        return Stream.of(DAY_FIRST.matcher(numeric), YEAR_FIRST.matcher(numeric), KAZAKH.matcher(numeric))
                .filter(Matcher::matches)
                .findFirst()
                .map(date -> {
                    boolean dayFirst = date.pattern().equals(DAY_FIRST);
                    boolean kazakh = date.pattern().equals(KAZAKH);
                    return date.group(dayFirst ? 3 : 1) + "-" + twoDigits(date.group(kazakh ? 3 : 2)) + "-"
                            + twoDigits(date.group(dayFirst ? 1 : kazakh ? 2 : 3));
                });
    }

    private static String withMonthNumber(String text) {
        String numeric = text;
        for (Language language : Language.values()) {
            for (Month month : Month.values()) {
                String name = month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language.tag()))
                        .toLowerCase(Locale.ROOT);
                numeric = numeric.replaceFirst(
                        "(?<!\\p{L})" + Pattern.quote(name) + "\\p{L}*", String.valueOf(month.getValue()));
            }
        }
        return numeric;
    }

    private static String twoDigits(String number) {
        return number.length() == 1 ? "0" + number : number;
    }
}
