package kz.esep.core.model;

/**
 * The value that XSD gives to an absent attribute or an empty element.
 *
 * @param value its text
 * @param fixed whether it is also the only value allowed
 */
public record Implied(String value, boolean fixed) {}
