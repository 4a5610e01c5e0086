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
 */
public record Rule(String id, Severity severity, boolean sending, String field, String test, Text message) {}
