package kz.esep.reconcile;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.stream.Stream;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;

/** What a position is in: cash if there is no security. Without a sub-account it is of all in the account. */
record Holding(String firm, String account, String subAccount, String currency, String security)
        implements Comparable<Holding> {
    static final String CASH = "";

    private static final Comparator<Holding> ORDER = Comparator.comparing(Holding::firm)
            .thenComparing(Holding::accounts)
            .thenComparing(Holding::currency)
            .thenComparing(Holding::security);

    Holding ofSecurity(String code, String isin) {
        return new Holding(firm, account, subAccount, currency, paper(code, isin));
    }

    static String paper(String code, String isin) {
        return code + " " + isin;
    }

    String accounts() {
        return subAccount.isEmpty() ? account : account + " / " + subAccount;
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
                accounts(),
                currency,
                security.equals(CASH) ? null : security,
                field.name(),
                field.title().in(language),
                left.add(zero).toPlainString(),
                right.add(zero).toPlainString(),
                right.subtract(left).add(zero)));
    }
}
