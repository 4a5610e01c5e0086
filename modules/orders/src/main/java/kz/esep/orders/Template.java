package kz.esep.orders;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import kz.esep.core.Format;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.orders.internal.TemplateWorkbook;
import kz.esep.orders.internal.table.Headings;

/** An empty table of orders for people to fill in, derived from a format's schema. */
public final class Template {
    private final Descriptor format;
    private final Language language;

    private Template(Descriptor format, Language language) {
        this.format = format;
        this.language = language;
    }

    /** Returns a format's template with titles in the locale's language. */
    public static Template of(Format<?> format, Locale locale) {
        return new Template(format.descriptor(), Language.of(locale));
    }

    /** Tells whether a person must fill in a field, on the days on which orders have it. */
    public static boolean requires(Descriptor format, Field field) {
        return Headings.mustBeFilled(format, field)
                || (field.validity().required()
                        && field.defaultValue() == null
                        && !field.type().allowsEmpty());
    }

    /** Returns a workbook with formatted columns, drop-down lists and a help sheet. */
    public byte[] xlsx() throws IOException {
        return new TemplateWorkbook(format, language).toBytes();
    }

    /** Returns the header as CSV, with the byte-order mark that Excel needs to see UTF-8. */
    public byte[] csv() throws IOException {
        var text = new StringWriter().append('\uFEFF');
        // Excel splits at semicolons wherever the decimal sign is a comma.
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(language == Language.EN ? ',' : ';')
                .build(text)) {
            csv.writeRecord(format.singleFields().stream()
                    .map(field -> Headings.of(format, field, language) + " (" + field.name() + ")")
                    .toList());
        }
        return text.toString().getBytes(UTF_8);
    }
}
