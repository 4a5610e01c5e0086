package kz.esep.export;

import java.util.Locale;

/** What a document can be converted to. */
public enum Target {
    /** RFC 4180, one table of the document. */
    CSV,
    /** The rows of CSV, separated by tabs. */
    TXT,
    /** The document's tree, with every value as a string. It converts back to the same XML. */
    JSON,
    /** The format's canonical XML. */
    XML,
    /** An Excel workbook with a sheet for each table. */
    XLSX,
    /** One self-contained page to read or print. */
    HTML,
    /** The printed page, for up to {@value Export#PDF_ROWS} rows. */
    PDF;

    /** Returns the file extension without its dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Tells whether the delimiter, encoding and other options of delimited text apply. */
    public boolean isDelimited() {
        return this == CSV || this == TXT;
    }
}
