package kz.esep.core.model;

/**
 * A check that XSD 1.0 cannot express.
 *
 * @param id its stable name
 * @param severity what a failure is
 * @param sending whether it concerns only an order that is about to be sent
 * @param field the field that a failure is reported on
 * @param test the XPath expression that must hold
 * @param message what a failure says
 * @param validity the days on which it applies
 */
public record Rule(
        String id, Severity severity, boolean sending, String field, String test, Text message, Validity validity) {
    /** Creates a rule without dates. */
    public Rule(String id, Severity severity, boolean sending, String field, String test, Text message) {
        this(id, severity, sending, field, test, message, Validity.ALWAYS);
    }
}
