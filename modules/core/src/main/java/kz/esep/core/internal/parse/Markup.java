package kz.esep.core.internal.parse;

/** Receives XML, which unlike other input has namespaces and tells attributes, elements and text apart. */
public interface Markup {

    /** The element that starts next binds a prefix. */
    default void declare(String prefix, String namespace) {}

    void startTag(String namespace, String prefix, String name, int line, int column);

    void attribute(String namespace, String prefix, String name, String value);

    void text(String text);

    void end();

    /** Tells whether white space matters here. */
    default boolean wantsSpace() {
        return true;
    }

    /** Tells whether the parser may stop. */
    default boolean isSatisfied() {
        return false;
    }

    static String qualified(String prefix, String name) {
        return prefix.isEmpty() ? name : prefix + ":" + name;
    }
}
