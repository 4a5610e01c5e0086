package kz.esep.reconcile;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.stream.Stream;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;

/** What a position is in: cash if there is no security. */
record Holding(String firm, String account, String currency, String security) implements Comparable<Holding> {
    static final String CASH = "";

    private static final Comparator<Holding> ORDER = Comparator.comparing(Holding::firm)
            .thenComparing(Holding::account)
            .thenComparing(Holding::currency)
            .thenComparing(Holding::security);

    Holding ofSecurity(String code, String isin) {
        return new Holding(firm, account, currency, code + " " + isin);
    }

    @Override
    public int compareTo(Holding other) {
        return ORDER.compare(this, other);
    }

    /** Returns the difference between two amounts of this holding, if there is one. */
    Stream<Difference> differ(Field field, BigDecimal left, BigDecimal right, Language language) {
        if (left.compareTo(right) == 0) {
            return Stream.empty();
        }
        BigDecimal zero = BigDecimal.ZERO.setScale(field.type().scale());
        return Stream.of(new Difference(
                firm,
                account,
                currency,
                security.equals(CASH) ? null : security,
                field.name(),
                field.title().in(language),
                left.add(zero).toPlainString(),
                right.add(zero).toPlainString(),
                right.subtract(left).add(zero)));
    }
}
