package kz.esep.generator.reference;

import static java.util.stream.Collectors.joining;

import java.util.List;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Messages;

/** A Markdown page in one language. Its methods take Markdown; {@link #text} makes Markdown of a schema's words. */
final class ReferencePage {
    private static final Messages MESSAGES = Messages.beside(ReferencePage.class);

    private final Language language;
    private final StringBuilder markdown = new StringBuilder();

    ReferencePage(Language language) {
        this.language = language;
    }

    String word(String key, Object... arguments) {
        return MESSAGES.get(key, arguments).in(language);
    }

    Language language() {
        return language;
    }

    String plain(Phrase phrase) {
        return phrase.in(language);
    }

    String text(Phrase phrase) {
        return escape(plain(phrase));
    }

    static String escape(String text) {
        return text.replaceAll("[\\\\`*<\\[\\]|&]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])", "\\\\$0");
    }

    static String code(String text) {
        return "`" + text.replace("|", "\\|") + "`";
    }

    static String codes(List<String> texts) {
        return texts.stream().map(ReferencePage::code).collect(joining(", "));
    }

    static String link(String label, String target) {
        return "[" + label + "]("
                + target.replace(" ", "%20").replace("(", "%28").replace(")", "%29") + ")";
    }

    ReferencePage heading(int level, String text) {
        return paragraph("#".repeat(level) + " " + text);
    }

    ReferencePage paragraph(String text) {
        if (!text.isEmpty()) {
            markdown.append(text).append("\n\n");
        }
        return this;
    }

    ReferencePage listing(String syntax, String content) {
        return paragraph("````" + syntax + "\n" + content.stripTrailing() + "\n````");
    }

    /** Adds a table whose headings are the words with these keys. */
    ReferencePage table(List<String> headingKeys, List<List<String>> rows) {
        row(headingKeys.stream().map(this::word).toList());
        row(headingKeys.stream().map(key -> "---").toList());
        rows.forEach(this::row);
        markdown.append('\n');
        return this;
    }

    /** Adds a table under a heading, unless it has no rows. */
    ReferencePage section(String headingKey, List<String> headingKeys, List<List<String>> rows) {
        return rows.isEmpty() ? this : heading(2, word(headingKey)).table(headingKeys, rows);
    }

    @Override
    public String toString() {
        return markdown.toString().stripTrailing() + "\n";
    }

    private void row(List<String> cells) {
        markdown.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
