package kz.esep.orders.internal.workbook;

import static java.util.Objects.requireNonNull;
import static kz.esep.orders.internal.workbook.XlsxPackage.attribute;
import static kz.esep.orders.internal.workbook.XlsxPackage.isSet;
import static kz.esep.orders.internal.workbook.XlsxPackage.isUnset;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads an XLSX file, in the strict dialect too. POI's own reader of them cannot do that, and either holds a whole sheet
 * in memory or hides its merges, hidden rows and formulas.
 */
final class XlsxReader {
    private record Sheet(String name, boolean visible, String link) {}

    private final XlsxPackage zip;
    private final CellStyles styles = new CellStyles();
    private final XlsxStyles styleParts = new XlsxStyles(styles);
    private final List<String> texts = new ArrayList<>();
    private final Map<Integer, List<TextRun>> runsOfTexts = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private Set<CellAppearance.Mark> doubts = Set.of();

    private XlsxReader(XlsxPackage zip) {
        this.zip = zip;
    }

    static void read(byte[] bytes, SheetHandler.Factory handlers) throws IOException, XMLStreamException {
        try (var zip = new XlsxPackage(bytes)) {
            new XlsxReader(zip).read(handlers);
        }
    }

    private void read(SheetHandler.Factory handlers) throws IOException, XMLStreamException {
        String workbook =
                zip.has("/_rels/.rels") ? part(zip.links("/"), "officeDocument").orElseThrow() : "/xl/workbook.xml";
        zip.read(workbook, this::visitWorkbook);
        Map<String, XlsxPackage.Link> links = zip.links(workbook);
        String theme = part(links, "theme").orElse("/xl/theme/theme1.xml");
        if (zip.has(theme)) {
            zip.read(theme, styleParts::visitTheme);
        }
        String stylesPart = part(links, "styles").orElse("/xl/styles.xml");
        if (zip.has(stylesPart)) {
            zip.read(stylesPart, styleParts::visitStyles);
        }
        String shared = part(links, "sharedStrings").orElse("/xl/sharedStrings.xml");
        if (zip.has(shared)) {
            zip.read(shared, this::visitTexts);
        }
        if (sheets.isEmpty()) {
            throw new ZipException("No sheets in " + workbook);
        }
        for (Sheet sheet : sheets) {
            XlsxPackage.Link link = links.get(sheet.link());
            SheetHandler handler = link != null && link.kind().matches("(?i).*(chart|dialog|macro)sheet")
                    ? null
                    : handlers.open(sheet.name(), sheet.visible());
            if (handler != null) {
                var cells = new XlsxSheet(handler, this::text, styles, styleParts, doubts);
                zip.stream(requireNonNull(link).part(), cells);
                cells.end();
            }
        }
    }

    private RichText text(int index) {
        return new RichText(texts.get(index), runsOfTexts.getOrDefault(index, TextRun.PLAIN));
    }

    private Optional<String> part(Map<String, XlsxPackage.Link> links, String kind) {
        return links.values().stream()
                .filter(link -> link.kind().equals(kind))
                .map(XlsxPackage.Link::part)
                .filter(zip::has)
                .findFirst();
    }

    private boolean visitWorkbook(XMLStreamReader tag) {
        switch (tag.getLocalName()) {
            case "sheet" ->
                sheets.add(new Sheet(
                        RichText.unescape(attribute(tag, "name")),
                        !attribute(tag, "state").matches("hidden|veryHidden"),
                        attribute(tag, "id")));
            case "workbookPr" -> styles.countFrom1904(isSet(tag, "date1904"));
            case "calcPr" -> {
                styles.usePrecisionAsShown(isUnset(tag, "fullPrecision"));
                // Excel recalculates what an older engine has saved, and 0 is how programs ask for that.
                doubts = FormulaResults.doubts(
                        attribute(tag, "calcId").matches("0+")
                                || isSet(tag, "fullCalcOnLoad")
                                || isSet(tag, "forceFullCalc")
                                || isUnset(tag, "calcCompleted"),
                        attribute(tag, "calcMode").equals("manual"),
                        !isUnset(tag, "calcOnSave"));
            }
            default -> {}
        }
        // An extension has a workbookPr of its own.
        return !tag.getLocalName().equals("extLst");
    }

    private boolean visitTexts(XMLStreamReader tag) throws XMLStreamException {
        if (tag.getLocalName().equals("si")) {
            RichText text = RichText.read(tag);
            if (!text.runs().equals(TextRun.PLAIN)) {
                runsOfTexts.put(texts.size(), text.runs());
            }
            texts.add(text.text());
        }
        if (texts.size() > XlsxPackage.SHARED_TEXTS) {
            throw XlsxPackage.tooLarge();
        }
        return true;
    }
}
