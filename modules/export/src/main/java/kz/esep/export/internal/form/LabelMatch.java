package kz.esep.export.internal.form;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Where a label stands. It may wrap anywhere, and a value in the column to its right may interrupt it.
 *
 * @param words the label's own tokens
 */
record LabelMatch(List<Token> words) {
    private static final int MOST_LINES_SKIPPED = 2;

    /** Returns every place where the label stands among the tokens that are not taken. */
    static List<LabelMatch> findAll(String label, List<Token> tokens, BitSet taken) {
        String letters = Token.letters(label);
        return tokens.stream()
                .filter(token ->
                        token.isWord() && !taken.get(token.index()) && letters.startsWith(Token.letters(token.text())))
                .flatMap(start -> from(start, letters, tokens, taken).stream())
                .toList();
    }

    private static Optional<LabelMatch> from(Token start, String letters, List<Token> tokens, BitSet taken) {
        List<Token> words = new ArrayList<>();
        int matched = 0;
        int skippedLine = 0;
        for (Token token : tokens.subList(start.index(), tokens.size())) {
            if (!words.isEmpty() && token.line() - words.get(words.size() - 1).line() > MOST_LINES_SKIPPED + 1) {
                break;
            }
            if (!token.isWord() || token.line() == skippedLine) {
                continue;
            }
            String word = Token.letters(token.text());
            if (!taken.get(token.index()) && letters.startsWith(word, matched)) {
                words.add(token);
                matched += word.length();
                if (matched == letters.length()) {
                    return Optional.of(new LabelMatch(words));
                }
            } else if (words.stream().allMatch(own -> own.right() < token.left())) {
                skippedLine = token.line();
            } else {
                break;
            }
        }
        return Optional.empty();
    }

    Token first() {
        return words.get(0);
    }

    Token last() {
        return words.get(words.size() - 1);
    }

    /** Tells whether a token is to the right of the label's words on one of its lines, or between its lines. */
    boolean isBeside(Token token) {
        List<Token> sameLine =
                words.stream().filter(word -> word.line() == token.line()).toList();
        if (!sameLine.isEmpty()) {
            return token.index() > sameLine.get(sameLine.size() - 1).index();
        }
        // Text that is centred against the label overlaps its first or last line by half.
        boolean level = (token.index() > first().index() && token.index() < last().index())
                || token.distanceTo(first()) < 0.8f
                || token.distanceTo(last()) < 0.8f;
        return level && words.stream().allMatch(word -> word.right() < token.left());
    }
}
