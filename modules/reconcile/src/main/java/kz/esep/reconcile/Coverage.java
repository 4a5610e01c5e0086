package kz.esep.reconcile;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How much a comparison took in.
 *
 * @param positions the positions that were compared
 * @param trades the trades that were netted
 * @param tradesLeftOut the trades that did not settle in that session
 * @param amountsLeftOut the amounts of those trades, bought and sold alike, added up by currency
 */
public record Coverage(long positions, long trades, long tradesLeftOut, SortedMap<String, BigDecimal> amountsLeftOut) {

    /** Copies the amounts. */
    public Coverage {
        amountsLeftOut = Collections.unmodifiableSortedMap(new TreeMap<>(amountsLeftOut));
    }

    static Coverage ofPositions(long positions) {
        return new Coverage(positions, 0, 0, new TreeMap<>());
    }
}
