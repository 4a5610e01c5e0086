package kz.esep.export.internal;

import java.nio.charset.Charset;

/** How delimited text is written. */
public record TextOptions(char delimiter, Charset encoding, boolean mark, boolean decimalComma, boolean raw) {}
