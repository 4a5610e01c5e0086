package kz.esep.core.model;

import org.jspecify.annotations.Nullable;

/**
 * What a report is about, beyond its format and day. Of two that are about the same, one corrects the other. A field is
 * given by its path from the root.
 *
 * @param firm the field that names a firm
 * @param account the field that names an account of that firm
 * @param sessionField the field that names a session, in a report that may hold several
 * @param session the session of a format that has one alone
 * @param replaces the id of a preliminary format, whose figures this one replaces account by account
 * @param distinctRows whether two equal rows of the main table are worth a warning
 */
public record Identity(
        @Nullable String firm,
        @Nullable String account,
        @Nullable String sessionField,
        @Nullable String session,
        @Nullable String replaces,
        boolean distinctRows) {}
