package kz.esep.export.internal.form;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import kz.esep.core.spi.Refusal;
import kz.esep.export.internal.ExportMessages;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;

/** Extracts a PDF's text as positioned tokens, whatever order it was drawn in. */
final class PdfText extends PDFTextStripper {
    private static final int MOST_BYTES = 10 << 20;
    private static final int MOST_PAGES = 20;
    private static final int MOST_GLYPHS = 100_000;
    private static final int MOST_OPERATORS = 500_000;
    private static final float PAGE_DISTANCE = 20_000;

    /** In font sizes: how far baselines of one line may differ, and the least gap that is a space. */
    private static final float SAME_LINE = 0.35f;

    private static final float SPACE = 0.15f;

    /** In degrees: text that is turned further from the page's edges is a watermark or a stamp. */
    private static final int MOST_SLANT = 5;

    /** Spaces, and the digits that are footnote marks in any size. */
    private static final Pattern NOT_TEXT = Pattern.compile("[\\h\\s\\u00AD\\u200B¹²³\\u2070\\u2074-\\u2079⁽⁾]");

    private final List<Glyph> glyphs = new ArrayList<>();
    private final List<Token> tokens = new ArrayList<>();

    private int operators;

    static List<Token> read(InputStream content) throws IOException {
        byte[] bytes = content.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw tooLarge();
        }
        var text = new PdfText();
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            if (pdf.getNumberOfPages() > MOST_PAGES) {
                throw tooLarge();
            }
            text.writeText(pdf, Writer.nullWriter());
        } catch (Refusal refusal) {
            throw refusal;
        } catch (InvalidPasswordException e) {
            throw ExportMessages.refusal(1, "pdf.encrypted");
        } catch (IOException | RuntimeException damaged) {
            // The bytes are in memory, so no failure here is one of input and output.
            throw ExportMessages.refusal(1, "pdf.damaged");
        }
        if (text.glyphs.isEmpty()) {
            throw ExportMessages.refusal(1, "pdf.scan");
        }
        return text.tokenise(FootnoteMarks.without(text.glyphs));
    }

    private static Refusal tooLarge() {
        return ExportMessages.refusal(1, "limit.pdf", MOST_PAGES, MOST_BYTES >> 20, MOST_GLYPHS, MOST_OPERATORS);
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        // A small file can unpack to endless drawing without any text.
        if (++operators > MOST_OPERATORS) {
            throw tooLarge();
        }
        super.processOperator(operator, operands);
    }

    @Override
    protected void processTextPosition(TextPosition glyph) {
        String text = NOT_TEXT.matcher(glyph.getUnicode()).replaceAll("");
        if (!text.isEmpty() && !isDiagonal(glyph.getTextMatrix())) {
            float y = getCurrentPageNo() * PAGE_DISTANCE + glyph.getYDirAdj();
            glyphs.add(new Glyph(
                    text,
                    glyph.getXDirAdj(),
                    glyph.getXDirAdj() + glyph.getWidthDirAdj(),
                    y,
                    Math.max(1, Math.abs(glyph.getYScale()))));
        }
        if (glyphs.size() > MOST_GLYPHS) {
            throw tooLarge();
        }
    }

    private static boolean isDiagonal(Matrix direction) {
        int turn =
                Math.floorMod(Math.round(Math.toDegrees(Math.atan2(direction.getShearY(), direction.getScaleX()))), 90);
        return Math.min(turn, 90 - turn) > MOST_SLANT;
    }

    private List<Token> tokenise(List<Glyph> glyphs) {
        glyphs.sort(Comparator.comparing(Glyph::y));
        int line = 0;
        int start = 0;
        for (int i = 1; i <= glyphs.size(); i++) {
            if (i == glyphs.size()
                    || glyphs.get(i).y() - glyphs.get(start).y()
                            > SAME_LINE * glyphs.get(start).size()) {
                addLine(
                        glyphs.subList(start, i).stream()
                                .sorted(Comparator.comparing(Glyph::left))
                                .toList(),
                        ++line);
                start = i;
            }
        }
        return tokens;
    }

    private void addLine(List<Glyph> row, int line) {
        Glyph last = null;
        for (Glyph glyph : row) {
            // Some programs make bold text by drawing it twice.
            if (last != null
                    && last.text().equals(glyph.text())
                    && glyph.left() - last.left() < (last.right() - last.left()) / 3) {
                continue;
            }
            float gap = last == null || glyph.left() - last.right() < SPACE * glyph.size()
                    ? 0
                    : glyph.left() - last.right();
            if (last != null
                    && gap == 0
                    && Token.isLetter(glyph.text().charAt(0))
                            == Token.isLetter(last.text().charAt(0))
                    && !last.text().equals("№")) {
                Token open = tokens.remove(tokens.size() - 1);
                tokens.add(new Token(
                        open.index(),
                        open.text() + glyph.text(),
                        line,
                        open.left(),
                        glyph.right(),
                        open.y(),
                        open.size(),
                        open.gap()));
            } else {
                tokens.add(new Token(
                        tokens.size(), glyph.text(), line, glyph.left(), glyph.right(), glyph.y(), glyph.size(), gap));
            }
            last = glyph;
        }
    }
}
