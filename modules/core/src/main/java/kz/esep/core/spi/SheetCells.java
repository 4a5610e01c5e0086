package kz.esep.core.spi;

import kz.esep.core.model.Field;
import kz.esep.core.model.Language;

/**
 * What writers and readers of workbooks must agree on.
 *
 * @deprecated A helper of Esep's own modules, which is kept only for the programs that already call it.
 */
@Deprecated
public final class SheetCells {

    public static final int DIGITS = kz.esep.core.support.SheetCells.DIGITS;
    public static final String TEXT = kz.esep.core.support.SheetCells.TEXT;

    private SheetCells() {}

    public static boolean holdsText(Field field) {
        return kz.esep.core.support.SheetCells.holdsText(field);
    }

    public static String format(Field field) {
        return kz.esep.core.support.SheetCells.format(field);
    }

    public static int width(Field field, Language language) {
        return kz.esep.core.support.SheetCells.width(field, language);
    }
}
