package kz.esep.orders.internal.ledger;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Numbering;

/**
 * The numbers that must not repeat: those of one format, firm and period.
 *
 * @param issuer the firm in capitals, so that a slip of case cannot open a second series
 * @param period the year, or empty if numbers never restart
 */
public record Series(String format, String issuer, String period) {

    /** One order's place in a series. */
    public record Place(Series series, String number) {
        public Place {
            number = number.strip().toUpperCase(Locale.ROOT);
        }
    }

    public static Series of(Descriptor format, Map<String, String> fields) {
        return of(format, fields, requireNonNull(format.numbering()).issued());
    }

    /** Returns the place of an order that has its number. */
    public static Place placeOf(Descriptor format, Map<String, String> fields) {
        return new Place(
                of(format, fields),
                requireNonNull(fields.get(requireNonNull(format.numbering()).number())));
    }

    /** Returns the order that these fields cancel, if they are a cancellation's. */
    public static Optional<Place> cancelledBy(Descriptor format, Map<String, String> fields) {
        return Optional.ofNullable(format.terms().cancelling())
                .filter(names -> fields.containsKey(names.number()))
                .map(names ->
                        new Place(of(format, fields, names.issued()), requireNonNull(fields.get(names.number()))));
    }

    private static Series of(Descriptor format, Map<String, String> fields, String dateField) {
        Numbering numbering = requireNonNull(format.numbering());
        String issued = fields.getOrDefault(dateField, "");
        return new Series(
                format.id(),
                fields.getOrDefault(numbering.issuer(), "").strip().toUpperCase(Locale.ROOT),
                numbering.yearly() ? issued.substring(0, Math.min(4, issued.length())) : "");
    }
}
