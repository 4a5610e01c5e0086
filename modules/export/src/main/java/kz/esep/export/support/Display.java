package kz.esep.export.support;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.core.support.Texts;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;
import kz.esep.export.internal.ExportMessages;
import org.jspecify.annotations.Nullable;

/** Spells values for people in one language. */
public record Display(Language language) {
    public static final String BETWEEN_TITLES = " › ";

    private static final char NO_BREAK_SPACE = '\u00A0';

    public String of(Phrase phrase) {
        return phrase.in(language);
    }

    public String label(String key, Object... arguments) {
        return of(ExportMessages.get("label." + key, arguments));
    }

    /** Returns the titles of the blocks on the way from a record to one of its single blocks. */
    public List<String> titles(BlockPlace place) {
        List<String> titles = new ArrayList<>();
        for (BlockPlace step = place; !step.isRecord() && !step.isWrappedBody(); step = requireNonNull(step.parent())) {
            titles.add(0, of(step.block().title()));
        }
        return titles;
    }

    /** Returns the titles on the way from a record to a field. A block's own text goes by the block's title. */
    public List<String> titles(BlockPlace place, Field field) {
        List<String> titles = titles(place);
        if (titles.isEmpty() || !field.ownText()) {
            titles.add(of(field.title()));
        }
        return titles;
    }

    public String title(Column column) {
        return column.isLink() ? column.name() : String.join(BETWEEN_TITLES, titles(column.place(), column.field()));
    }

    /** A title that an earlier column has is led by that of its record. */
    public List<String> headings(List<Column> columns) {
        Set<String> taken = new HashSet<>();
        return columns.stream()
                .map(column -> taken.add(title(column))
                        ? title(column)
                        : of(column.place().record().block().title()) + BETWEEN_TITLES + title(column))
                .toList();
    }

    public String value(Field field, @Nullable String text) {
        if (text == null || text.isEmpty()) {
            return "";
        }
        if (field.isAmount()) {
            // A published schema does not say which whole numbers are names, and those must not be grouped.
            boolean mayBeAName = field.type().verbatim()
                    && field.type().scale() == 0
                    && !field.type().hasFreeScale();
            return mayBeAName ? text : amount(field.type().verbatim() ? new BigDecimal(text).toPlainString() : text);
        }
        if (field.type().kind() == Kind.DATE || field.type().kind() == Kind.DATE_TIME) {
            return date(text);
        }
        if (field.type().isBoolean()) {
            return label(Texts.isTrue(text) ? "yes" : "no");
        }
        return field.type().code(text).map(code -> of(code.title())).orElse(text);
    }

    /** Spells an ISO date, with or without a time. */
    public String date(String iso) {
        return (language == Language.EN ? iso : iso.replaceFirst("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1"))
                .replace('T', ' ');
    }

    /** Thousands are grouped by spaces in English too, since a reader in Kazakhstan takes 1,500 for one and a half. */
    public String amount(String plain) {
        var grouped = new StringBuilder(language == Language.EN ? plain : plain.replace('.', ','));
        int point = plain.indexOf('.');
        int firstDigit = plain.startsWith("-") ? 1 : 0;
        for (int i = (point < 0 ? plain.length() : point) - 3; i > firstDigit; i -= 3) {
            grouped.insert(i, NO_BREAK_SPACE);
        }
        return grouped.toString();
    }
}
