package kz.esep.cli;

import java.nio.charset.Charset;
import kz.esep.core.support.CodePages;
import kz.esep.export.Export;
import kz.esep.export.Target;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of CSV and tab-separated text. */
final class DelimitedOptions {
    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            description = "csv, txt: the field separator, such as ';' or tab.")
    @Nullable
    String delimiter;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "csv, txt: such as windows-1251 or KZ-1048. Default: UTF-8.")
    @Nullable
    String encoding;

    @Option(names = "--bom", description = "csv, txt: start with a byte-order mark, so that Excel sees UTF-8.")
    boolean mark;

    @Option(names = "--decimal-comma", description = "csv, txt: write 1,50 for 1.50.")
    boolean decimalComma;

    @Option(names = "--raw", description = "csv, txt: no apostrophe before text that a spreadsheet would run.")
    boolean raw;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "csv, txt: the repeating block to give one row each. Default: the main table.")
    @Nullable
    String table;

    Export exportTo(Target target) {
        if (!target.isDelimited()
                && (delimiter != null || encoding != null || mark || decimalComma || raw || table != null)) {
            throw new WrongCall("only-delimited", target.extension());
        }
        Export export = Export.to(target);
        export = delimiter == null ? export : export.withDelimiter(character(delimiter));
        export = encoding == null ? export : export.withEncoding(charset(encoding));
        export = table == null ? export : export.withTable(table);
        export = mark ? export.withByteOrderMark() : export;
        export = decimalComma ? export.withDecimalComma() : export;
        return raw ? export.raw() : export;
    }

    private static char character(String delimiter) {
        if (delimiter.equalsIgnoreCase("tab") || delimiter.equals("\\t")) {
            return '\t';
        }
        if (!delimiter.matches("[\t -!#-~]")) {
            throw new WrongCall("bad-delimiter", delimiter);
        }
        return delimiter.charAt(0);
    }

    private static Charset charset(String label) {
        return CodePages.forLabel(label)
                .filter(Charset::canEncode)
                .orElseThrow(() -> new WrongCall("bad-encoding", label));
    }
}
