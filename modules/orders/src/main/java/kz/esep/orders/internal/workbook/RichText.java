package kz.esep.orders.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A text of XLSX as its cell shows it: the runs, without indentation and phonetic hints. */
record RichText(String text, List<TextRun> runs) {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Reads from a start tag to its end. */
    static RichText read(XMLStreamReader xml) throws XMLStreamException {
        var text = new StringBuilder();
        List<TextRun> runs = new ArrayList<>();
        for (XlsxElement part : XlsxElement.read(xml).children()) {
            if (part.name().equals("t") || part.name().equals("r")) {
                XlsxElement words = part.name().equals("t") ? part : part.child("t");
                boolean verbatim =
                        words.get("space").equals("preserve") || words.text().indexOf('\n') < 0;
                text.append(verbatim ? words.text() : words.text().strip());
                if (!words.text().isBlank()) {
                    XlsxElement font = part.child("rPr");
                    runs.add(TextRun.of(words.text(), font.exists() ? XlsxStyles.font(font) : CellFont.OF_THE_CELL));
                }
            }
        }
        return new RichText(unescape(text.toString()), TextRun.distinct(runs));
    }

    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPED.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
