package kz.esep.archive.internal.sql;

import kz.esep.core.support.SqlType;

/** A column of a table or view. */
public record SqlColumn(String name, SqlType type, String title) {}
