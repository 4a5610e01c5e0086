package kz.esep.orders.internal.workbook;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a text of XLSX as its cell shows it: the runs, without indentation and phonetic hints. */
final class RichText {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** No spreadsheet holds more in a cell. */
    private static final int LONGEST = 32_767;

    private RichText() {}

    /** Reads from a start tag to its end. */
    static String read(XMLStreamReader xml) throws XMLStreamException {
        var text = new StringBuilder();
        Deque<String> open = new ArrayDeque<>(List.of(xml.getLocalName()));
        while (!open.isEmpty()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("t")
                    && !open.contains("rPh")
                    && text.length() <= LONGEST) {
                boolean verbatim = XlsxPackage.attribute(xml, "space").equals("preserve");
                String run = xml.getElementText();
                text.append(verbatim || run.indexOf('\n') < 0 ? run : run.strip());
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                open.push(xml.getLocalName());
            }
        }
        return unescape(text.toString());
    }

    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPED.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
