package kz.esep.orders.internal.workbook;

import static java.util.Objects.requireNonNull;
import static kz.esep.orders.internal.workbook.XlsxPackage.attribute;
import static kz.esep.orders.internal.workbook.XlsxPackage.isSet;
import static kz.esep.orders.internal.workbook.XlsxPackage.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads an XLSX file, in the strict dialect too. POI's own reader of them cannot do that, and either holds a whole sheet
 * in memory or hides its merges, hidden rows and formulas.
 */
public final class XlsxReader {
    private record Sheet(String name, boolean visible, String link) {}

    private final XlsxPackage zip;
    private final NumberFormats formats = new NumberFormats();
    private final List<String> texts = new ArrayList<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean awaitsCalculation;
    private boolean inCellStyles;

    private XlsxReader(XlsxPackage zip) {
        this.zip = zip;
    }

    public static void read(byte[] bytes, SheetHandler.Factory handlers) throws IOException, XMLStreamException {
        try (var zip = new XlsxPackage(bytes)) {
            new XlsxReader(zip).read(handlers);
        }
    }

    private void read(SheetHandler.Factory handlers) throws IOException, XMLStreamException {
        String workbook =
                zip.has("/_rels/.rels") ? part(zip.links("/"), "officeDocument").orElseThrow() : "/xl/workbook.xml";
        zip.read(workbook, this::visitWorkbook);
        Map<String, XlsxPackage.Link> links = zip.links(workbook);
        String styles = part(links, "styles").orElse("/xl/styles.xml");
        if (zip.has(styles)) {
            zip.read(styles, this::visitStyles);
        }
        String shared = part(links, "sharedStrings").orElse("/xl/sharedStrings.xml");
        if (zip.has(shared)) {
            zip.read(shared, this::visitTexts);
        }
        if (sheets.isEmpty()) {
            throw new ZipException("No sheets in " + workbook);
        }
        for (Sheet sheet : sheets) {
            SheetHandler handler = handlers.open(sheet.name(), sheet.visible());
            if (handler != null) {
                zip.stream(
                        requireNonNull(links.get(sheet.link())).part(),
                        new XlsxSheet(handler, texts, formats, awaitsCalculation));
                handler.end();
            }
        }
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
            case "workbookPr" -> formats.countFrom1904(isSet(tag, "date1904"));
            case "calcPr" -> awaitsCalculation = isSet(tag, "fullCalcOnLoad");
            default -> {}
        }
        // An extension has a workbookPr of its own.
        return !tag.getLocalName().equals("extLst");
    }

    private boolean visitStyles(XMLStreamReader tag) {
        switch (tag.getLocalName()) {
            case "numFmt" -> formats.define(number(tag, "numFmtId", 0), attribute(tag, "formatCode"));
            case "cellXfs", "cellStyleXfs" -> inCellStyles = tag.getLocalName().equals("cellXfs");
            case "xf" -> {
                if (inCellStyles) {
                    formats.addStyle(number(tag, "numFmtId", 0));
                }
            }
            default -> {}
        }
        // The formats of conditional styles follow, and reuse the ids.
        return !tag.getLocalName().equals("dxfs");
    }

    private boolean visitTexts(XMLStreamReader tag) throws XMLStreamException {
        if (tag.getLocalName().equals("si")) {
            texts.add(RichText.read(tag));
        }
        if (texts.size() > XlsxPackage.SHARED_TEXTS) {
            throw XlsxPackage.tooLarge();
        }
        return true;
    }
}
