package kz.esep.core.spi;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * Reads numbers as people write them.
 *
 * @deprecated A helper of Esep's own modules, which is kept only for the programs that already call it.
 */
@Deprecated
public final class GroupedNumbers {

    private GroupedNumbers() {}

    public static boolean isAmbiguous(String text) {
        return kz.esep.core.support.GroupedNumbers.isAmbiguous(text);
    }

    public static Optional<BigDecimal> parse(String spelt) {
        return kz.esep.core.support.GroupedNumbers.parse(spelt);
    }
}
