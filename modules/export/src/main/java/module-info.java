/** Converts documents, and reads JSON and PDF forms. */
@SuppressWarnings("module") // The desk is built later.
module kz.esep.export {
    requires transitive kz.esep.core;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.logging;
    requires net.sf.jasperreports.fonts;
    requires openhtmltopdf.core;
    requires openhtmltopdf.pdfbox;
    requires org.apache.fontbox;
    requires org.apache.pdfbox;
    requires org.apache.pdfbox.io;
    requires org.dhatim.fastexcel;

    // PDFBox needs these, and has no descriptor to say so.
    requires java.desktop;
    requires org.apache.commons.logging;

    exports kz.esep.export;
    exports kz.esep.export.support to
            kz.esep.desk;

    opens kz.esep.export.internal to
            kz.esep.core;

    provides kz.esep.core.spi.SourceReader with
            kz.esep.export.internal.JsonSource,
            kz.esep.export.internal.form.PdfSource;
}
