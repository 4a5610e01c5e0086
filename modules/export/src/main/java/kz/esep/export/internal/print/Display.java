package kz.esep.export.internal.print;

import java.math.BigDecimal;
import kz.esep.core.internal.value.Texts;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.export.internal.Say;
import org.jspecify.annotations.Nullable;

/** Spells values for people in one language. */
record Display(Language language) {
    private static final char NO_BREAK_SPACE = '\u00A0';

    String of(Phrase phrase) {
        return phrase.in(language);
    }

    String label(String key, Object... arguments) {
        return of(Say.that("label." + key, arguments));
    }

    String value(Field field, @Nullable String text) {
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
            String local = language == Language.EN ? text : text.replaceFirst("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1");
            return local.replace('T', ' ');
        }
        if (field.type().isBoolean()) {
            return label(Texts.isTrue(text) ? "yes" : "no");
        }
        return field.type().code(text).map(code -> of(code.title())).orElse(text);
    }

    String amount(String plain) {
        boolean english = language == Language.EN;
        var grouped = new StringBuilder(english ? plain : plain.replace('.', ','));
        int point = plain.indexOf('.');
        int firstDigit = plain.startsWith("-") ? 1 : 0;
        for (int i = (point < 0 ? plain.length() : point) - 3; i > firstDigit; i -= 3) {
            grouped.insert(i, english ? ',' : NO_BREAK_SPACE);
        }
        return grouped.toString();
    }
}
