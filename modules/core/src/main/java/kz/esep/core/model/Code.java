package kz.esep.core.model;

import java.util.List;

/**
 * One entry of a list of codes.
 *
 * @param value the code as it is written
 * @param title what it means
 * @param aliases other spellings that are read as this code
 */
public record Code(String value, Text title, List<String> aliases) {}
