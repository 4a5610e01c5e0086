package kz.esep.reconcile;

import java.math.BigDecimal;
import kz.esep.core.model.Field;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.kase.clearing.TntNet;

/** The figures of a position. One that adds several together remembers what was wrong with any of them. */
record Balance(BigDecimal debit, BigDecimal credit, BigDecimal statedNet, boolean addsUp, boolean negative) {
    static final Balance ZERO = new Balance(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, true, false);

    static final Field DEBIT = field(TntNet.Fields.DEBIT);
    static final Field CREDIT = field(TntNet.Fields.CREDIT);
    static final Field NET = field(TntNet.Fields.NET);

    static Balance of(TntNet net) {
        return of(net.getDebit(), net.getCredit(), net.getNet());
    }

    static Balance of(BigDecimal debit, BigDecimal credit, BigDecimal statedNet) {
        boolean addsUp = statedNet.abs().compareTo(credit.subtract(debit).abs()) == 0;
        return new Balance(debit, credit, statedNet, addsUp, debit.signum() < 0 || credit.signum() < 0);
    }

    Balance plus(Balance other) {
        return new Balance(
                debit.add(other.debit),
                credit.add(other.credit),
                statedNet.add(other.statedNet),
                addsUp && other.addsUp,
                negative || other.negative);
    }

    /**
     * Returns what the member receives, to compare with what the trades give. The sign of the stated net is not
     * specified, so it counts only where the claim and obligation agree with the trades and its size does not.
     */
    BigDecimal netAgainst(BigDecimal traded) {
        BigDecimal net = credit.subtract(debit);
        return net.compareTo(traded) == 0 && !addsUp ? statedNet : net;
    }

    private static Field field(String name) {
        return GeneratedFields.of(KaseClearing.TNT_SES1_FIN, TntNet.class, name);
    }
}
