package kz.esep.orders.internal.workbook;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import kz.esep.orders.internal.workbook.Palette.Colour;

/** Reads what a CF record of XLS changes. POI's own class misreads one that sets a number format or an alignment. */
final class XlsConditionalFormat {
    private static final int FLAGS = 6;
    private static final int BLOCKS = 12;

    private static final int KEEPS_BACKGROUND = 1 << 18;
    private static final int HAS_NUMBER_FORMAT = 1 << 25;
    private static final int HAS_FONT = 1 << 26;
    private static final int HAS_ALIGNMENT = 1 << 27;
    private static final int HAS_BORDER = 1 << 28;
    private static final int HAS_FILL = 1 << 29;

    private static final int FONT_BYTES = 118;
    private static final int FONT_STYLE = 68;
    private static final int FONT_COLOUR = 80;
    private static final int KEEPS_COLOUR = -1;
    private static final int STRUCK = 0x80;
    private static final int ALIGNMENT_BYTES = 8;
    private static final int BORDER_BYTES = 8;

    private XlsConditionalFormat() {}

    static Restyling read(byte[] record) {
        ByteBuffer bytes = ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
        int flags = bytes.getInt(FLAGS);
        if ((flags & HAS_NUMBER_FORMAT) != 0) {
            return new Restyling(Set.of(CellAppearance.Mark.CONDITIONAL), null, null);
        }
        boolean struck = false;
        int ink = KEEPS_COLOUR;
        int at = BLOCKS;
        if ((flags & HAS_FONT) != 0) {
            struck = (bytes.getInt(at + FONT_STYLE) & STRUCK) != 0;
            ink = bytes.getInt(at + FONT_COLOUR);
            at += FONT_BYTES;
        }
        at += ((flags & HAS_ALIGNMENT) == 0 ? 0 : ALIGNMENT_BYTES) + ((flags & HAS_BORDER) == 0 ? 0 : BORDER_BYTES);
        boolean filled = (flags & HAS_FILL) != 0 && (flags & KEEPS_BACKGROUND) == 0;
        // After the pattern come seven bits for its colour and seven for the background.
        return new Restyling(
                struck ? Set.of(CellAppearance.Mark.STRUCK) : Set.of(),
                ink == KEEPS_COLOUR ? null : Colour.indexed(ink),
                filled ? Colour.indexed((bytes.getShort(at + 2) >> 7) & 0x7F) : null);
    }
}
