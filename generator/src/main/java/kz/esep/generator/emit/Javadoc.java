package kz.esep.generator.emit;

import kz.esep.core.model.Text;

/** Javadoc from a schema's texts. */
final class Javadoc {
    private Javadoc() {}

    /** Returns the English title, a remark, the description, and then the other titles. */
    static String of(Text title, String remark, Text description) {
        String english = (escape(title.en()) + ". " + remark + " " + escape(description.en()))
                .strip()
                .replace("  ", " ");
        boolean translated = !title.ru().equals(title.en()) || !title.kk().equals(title.en());
        return translated ? english + "\n<p>ru: " + escape(title.ru()) + "<br>kk: " + escape(title.kk()) : english;
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "&#64;")
                .replace("*/", "*&#47;")
                .replace("\\", "&#92;")
                .replace("{", "&#123;")
                .replace("}", "&#125;");
    }
}
