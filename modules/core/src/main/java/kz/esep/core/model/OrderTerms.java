package kz.esep.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an XSD says about how orders relate to each other. Fields are named as in {@link Descriptor#singleFields()}.
 *
 * @param sameness what makes two orders the same, or null if all fields but the number and time do
 * @param cancelling how an order names the one that it cancels, or null
 * @param pair how the two orders of one transfer match, or null
 */
public record OrderTerms(
        @Nullable Sameness sameness,
        @Nullable Cancelling cancelling,
        @Nullable Pair pair) {
    /** Stands for a schema that says none of this. */
    public static final OrderTerms NONE = new OrderTerms(null, null, null);

    /**
     * When an order repeats an earlier one.
     *
     * @param same the fields that say what is moved
     * @param similar fewer fields, whose equality deserves a warning; or none
     * @param recurs for how many days a repeat on another day gets a warning, or null if it is refused at any age
     * @param reference the field by which the firm itself names an order, which a correction keeps; or null
     */
    public record Sameness(
            List<String> same,
            List<String> similar,
            @Nullable Integer recurs,
            @Nullable String reference) {
        /** Creates the terms of orders that have no reference. */
        public Sameness(List<String> same, List<String> similar, @Nullable Integer recurs) {
            this(same, similar, recurs, null);
        }
    }

    /**
     * How a cancellation is made from its order. It gets its own number and date, and repeats whatever is not named here.
     *
     * @param number the field that holds the number of the cancelled order
     * @param issued the field that holds its date
     * @param sign the value that calls an order a cancellation, or null if it has none
     * @param copies the further fields that hold a value of the cancelled order
     * @param constants the further values that every cancellation has
     * @param anew the fields that are not repeated, but filled as in a new order
     */
    public record Cancelling(
            String number,
            String issued,
            @Nullable FieldValue sign,
            List<Copy> copies,
            List<FieldValue> constants,
            List<String> anew) {
        /** Creates the terms of cancellations that only name their order. */
        public Cancelling(String number, String issued) {
            this(number, issued, null, List.of(), List.of(), List.of());
        }
    }

    /** A field of the cancelled order, and the field of the cancellation that holds its value. */
    public record Copy(String from, String to) {}

    /**
     * The two orders of one transfer.
     *
     * @param side the field that tells them apart
     * @param delivers its value in the order that delivers
     * @param receives its value in the other
     * @param matches what must be equal
     * @param only the values of which an order needs one to have a counterpart; or none if every order has
     */
    public record Pair(String side, String delivers, String receives, List<Match> matches, List<FieldValue> only) {}

    /** A field of the delivering order, and the field of the receiving one that must equal it. */
    public record Match(String delivering, String receiving) {}

    /** One value of a field. */
    public record FieldValue(String field, String value) {}
}
