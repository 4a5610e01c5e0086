package kz.esep.reconcile;

import java.math.BigDecimal;
import kz.esep.core.model.Field;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.kase.clearing.TntNet;

/** The figures of a TNT position. */
record Balance(BigDecimal debit, BigDecimal credit, BigDecimal statedNet) {
    static final Balance ZERO = new Balance(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

    static final Field DEBIT = field(TntNet.Fields.DEBIT);
    static final Field CREDIT = field(TntNet.Fields.CREDIT);
    static final Field NET = field(TntNet.Fields.NET);

    Balance plus(Balance other) {
        return new Balance(debit.add(other.debit), credit.add(other.credit), statedNet.add(other.statedNet));
    }

    /** Returns what the member receives. The sign of the stated net is not specified, so it cannot tell. */
    BigDecimal net() {
        return credit.subtract(debit);
    }

    private static Field field(String name) {
        return KaseClearing.TNT_SES1_FIN
                .descriptor()
                .body()
                .andDescendants()
                .flatMap(block -> block.field(name).stream())
                .findFirst()
                .orElseThrow();
    }
}
