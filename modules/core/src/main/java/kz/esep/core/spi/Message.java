package kz.esep.core.spi;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import kz.esep.core.Finding;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Severity;

/** A message with its arguments, not yet put in a language. */
public final class Message implements Phrase {
    private static final int LONGEST_VALUE = 200;

    private static final Set<Byte> INVISIBLE = Set.of(
            Character.CONTROL,
            Character.FORMAT,
            Character.SURROGATE,
            Character.SPACE_SEPARATOR,
            Character.LINE_SEPARATOR,
            Character.NON_SPACING_MARK);

    private final Messages messages;
    private final String key;
    private final Object[] arguments;

    Message(Messages messages, String key, Object[] arguments) {
        this.messages = messages;
        this.key = key;
        this.arguments = arguments;
    }

    /** Returns a value from a file in a form that is safe to show: short, and with invisible characters spelt out. */
    public static String excerpt(String value) {
        var shown = new StringBuilder();
        value.codePoints().limit(LONGEST_VALUE).forEach(c -> {
            int type = Character.getType(c);
            if (c != ' ' && INVISIBLE.contains((byte) type)) {
                shown.append(String.format(Locale.ROOT, "<U+%04X>", c));
            } else {
                shown.appendCodePoint(c);
            }
        });
        return value.codePointCount(0, value.length()) > LONGEST_VALUE ? shown + "…" : shown.toString();
    }

    /** Returns the id of the check: the key up to its first dot, in capitals. */
    public String rule() {
        int dot = key.indexOf('.');
        return (dot < 0 ? key : key.substring(0, dot)).toUpperCase(Locale.ROOT);
    }

    /** Returns a finding with this message about an input as a whole. */
    public Finding toFinding(Severity severity, Language language) {
        return new Finding(rule(), severity, 0, 0, "", null, null, in(language));
    }

    @Override
    public String in(Language language) {
        Object[] texts = new Object[arguments.length];
        Arrays.setAll(
                texts,
                i -> arguments[i] instanceof Phrase phrase ? phrase.in(language) : excerpt(arguments[i].toString()));
        return new MessageFormat(messages.pattern(key, language), Locale.ROOT).format(texts);
    }
}
