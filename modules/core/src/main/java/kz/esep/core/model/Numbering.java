package kz.esep.core.model;

/**
 * How orders are numbered.
 *
 * @param number the field that holds an order's number
 * @param issuer the field that names the firm, whose numbers must not repeat
 * @param issued the field that holds the day or moment of issue
 * @param yearly whether a number may be used again in another year
 */
public record Numbering(String number, String issuer, String issued, boolean yearly) {}
