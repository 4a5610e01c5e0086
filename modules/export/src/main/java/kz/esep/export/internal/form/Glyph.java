package kz.esep.export.internal.form;

/** One drawn character. Its baseline {@code y} grows downwards and from page to page. */
record Glyph(String text, float left, float right, float y, float size) {}
