package kz.esep.reconcile;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One value on which two documents disagree. A position that one of them lacks counts there as zero.
 *
 * @param firm the firm's code, or null for orders
 * @param account the trading and clearing account, followed by the cash and depository accounts where both documents have them
 * @param currency the settlement currency, or null for orders
 * @param security the security's code and ISIN, or null for cash and for orders
 * @param field the XML name of the field
 * @param title the field's title
 * @param left the canonical text in the left document
 * @param right the canonical text in the right document
 * @param change right less left, or null if the values are not amounts
 */
public record Difference(
        @Nullable String firm,
        @Nullable String account,
        @Nullable String currency,
        @Nullable String security,
        String field,
        String title,
        String left,
        String right,
        @Nullable BigDecimal change) {}
