package kz.esep.export.internal.form;

import java.util.Collection;
import java.util.Locale;

/**
 * A run of letters, or of other signs, on a page. Tokens are kept in reading order.
 *
 * @param index its place in that order
 * @param line the line of text, counted from 1 through all pages
 * @param y the baseline, downward; pages lie far apart
 * @param size the font size, in which distances are judged
 * @param gap the space before it on its line
 */
record Token(int index, String text, int line, float left, float right, float y, float size, float gap) {
    /** In font sizes: how far below a line its continuation, or a stray value, may be. */
    static final float NEAR = 2.4f;

    private static final String LATIN = "aceopxykmhtbi";
    private static final String CYRILLIC = "асеорхукмнтві";

    static boolean isLetter(int c) {
        return Character.isLetter(c) || c == '№';
    }

    /** Returns a text's letters in a form that ignores case and the Latin look-alikes that typists use. */
    static String letters(String text) {
        var folded = new StringBuilder();
        text.toLowerCase(Locale.ROOT)
                .chars()
                .filter(Token::isLetter)
                .forEach(c -> folded.append(LATIN.indexOf(c) < 0 ? (char) c : CYRILLIC.charAt(LATIN.indexOf(c))));
        return folded.toString();
    }

    /** Returns the tokens as text. A line break or a gap between columns becomes a tab, so no number spans it. */
    static String join(Collection<Token> tokens) {
        var text = new StringBuilder();
        Token last = null;
        for (Token token : tokens) {
            if (last != null && (token.line != last.line || token.left - last.right > token.size)) {
                text.append('\t');
            } else if (last != null && token.gap > 0) {
                text.append(' ');
            }
            text.append(token.text);
            last = token;
        }
        return text.toString();
    }

    boolean isWord() {
        return isLetter(text.charAt(0));
    }

    boolean hasDigit() {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** Returns the vertical distance to another token, in font sizes. */
    float distanceTo(Token other) {
        return Math.abs(y - other.y) / Math.max(size, other.size);
    }
}
