package kz.esep.core.support;

import java.util.Set;
import kz.esep.core.model.Field;

/** The types of the archive's columns. None has a size, so a longer text or one more decimal never changes a table. */
public enum SqlType {
    TEXT,
    NUMERIC,
    DATE,
    TIME,
    TIMESTAMP,
    BIGINT;

    /** The time of a published schema stays text, since it may have an offset, which no type of SQL keeps as spelt. */
    public static SqlType of(Field field) {
        return switch (field.type().kind()) {
            case TEXT -> TEXT;
            case DECIMAL, INTEGER -> NUMERIC;
            case DATE -> DATE;
            case TIME -> field.type().verbatim() ? TEXT : TIME;
            case DATE_TIME -> field.type().verbatim() ? TEXT : TIMESTAMP;
        };
    }

    /** Returns a type that holds the values of both. */
    public SqlType widenedBy(SqlType other) {
        return this == other ? this : Set.of(this, other).equals(Set.of(DATE, TIMESTAMP)) ? TIMESTAMP : TEXT;
    }
}
