package kz.esep.core.model;

import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
    /** The document can be used, but a person should look. */
    WARNING,
    /** The document must not be used. */
    ERROR;

    /** Returns {@code warning} or {@code error}, as schemas and the command spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
