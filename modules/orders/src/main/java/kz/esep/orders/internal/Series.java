package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Numbering;

/**
 * The numbers that must not repeat: those of one format, firm and period.
 *
 * @param issuer the firm in capitals, so that a slip of case cannot open a second series
 * @param period the year, or empty if numbers never restart
 */
record Series(String format, String issuer, String period) {
    static Series of(Descriptor format, Map<String, String> fields) {
        Numbering numbering = requireNonNull(format.numbering());
        String issued = fields.getOrDefault(numbering.issued(), "");
        return new Series(
                format.id(),
                fields.getOrDefault(numbering.issuer(), "").strip().toUpperCase(Locale.ROOT),
                numbering.yearly() ? issued.substring(0, Math.min(4, issued.length())) : "");
    }
}
