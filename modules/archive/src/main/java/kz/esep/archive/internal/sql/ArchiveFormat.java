package kz.esep.archive.internal.sql;

import java.io.IOException;
import java.util.List;
import kz.esep.archive.internal.ArchiveMessages;
import kz.esep.core.support.SqlType;

/** The archive's own tables and their version. docs/archive.md describes them. */
final class ArchiveFormat {
    /** Step N brings an archive from version N to N + 1. A released step is never edited: a change is a new step. */
    private static final List<List<String>> STEPS = List.of(List.of(
            """
            CREATE TABLE archive_reports (
              id BIGINT PRIMARY KEY,
              name TEXT NOT NULL,
              format TEXT NOT NULL,
              day {date} NOT NULL,
              day_assumed BOOLEAN NOT NULL,
              state TEXT NOT NULL,
              replaced_by BIGINT,
              accepted BOOLEAN NOT NULL,
              chosen BOOLEAN NOT NULL,
              arrival BIGINT NOT NULL,
              loaded_on {date} NOT NULL,
              loaded_at TEXT NOT NULL,
              size BIGINT NOT NULL,
              bytes_digest TEXT NOT NULL,
              values_digest TEXT NOT NULL,
              schema_digest TEXT NOT NULL,
              main_table TEXT NOT NULL,
              warnings BIGINT NOT NULL,
              repeated_rows BIGINT NOT NULL)""",
            "CREATE INDEX archive_by_day ON archive_reports (day)",
            "CREATE INDEX archive_by_loading ON archive_reports (loaded_on)",
            "CREATE INDEX archive_by_correction ON archive_reports (replaced_by) WHERE replaced_by IS NOT NULL",
            "CREATE INDEX archive_by_arrival ON archive_reports (arrival)",
            "CREATE INDEX archive_by_bytes ON archive_reports (bytes_digest)",
            "CREATE INDEX archive_by_values ON archive_reports (values_digest)",
            "CREATE INDEX archive_by_schema ON archive_reports (format, schema_digest)",
            """
            CREATE TABLE archive_covers (
              report_id BIGINT NOT NULL REFERENCES archive_reports,
              firm TEXT NOT NULL,
              account TEXT NOT NULL,
              session TEXT NOT NULL,
              PRIMARY KEY (report_id, firm, account, session))""",
            """
            CREATE TABLE archive_bytes (
              report_id BIGINT NOT NULL REFERENCES archive_reports,
              part BIGINT NOT NULL,
              gzip {bytes} NOT NULL,
              PRIMARY KEY (report_id, part))""",
            """
            CREATE TABLE archive_schemas (
              format TEXT NOT NULL,
              position BIGINT NOT NULL,
              schema_digest TEXT NOT NULL,
              release TEXT NOT NULL,
              PRIMARY KEY (format, position))""",
            """
            CREATE TABLE archive_columns (
              format TEXT NOT NULL,
              record TEXT NOT NULL,
              field TEXT NOT NULL,
              position BIGINT NOT NULL,
              table_name TEXT NOT NULL,
              column_name TEXT NOT NULL,
              type TEXT NOT NULL,
              title TEXT NOT NULL,
              searched BOOLEAN NOT NULL,
              PRIMARY KEY (format, record, field))""",
            """
            CREATE TABLE archive_view_sources (
              format TEXT NOT NULL,
              main_table TEXT NOT NULL,
              record TEXT NOT NULL,
              field TEXT NOT NULL,
              heading TEXT NOT NULL,
              PRIMARY KEY (format, main_table, record, field))"""));

    private ArchiveFormat() {}

    /** Refuses an archive that this program cannot use, or else brings it up to date in the caller's transaction. */
    static void check(Session session, boolean mayMigrate) throws IOException {
        Dialect dialect = session.dialect();
        int version = dialect.version(session);
        if (version > STEPS.size()) {
            throw ArchiveMessages.failure("newer", dialect, version, STEPS.size());
        } else if (version < STEPS.size() && !mayMigrate) {
            throw ArchiveMessages.failure("absent", dialect);
        } else if (version < STEPS.size()) {
            dialect.setVersion(session, STEPS.size());
            for (String sql : STEPS.stream().skip(version).flatMap(List::stream).toList()) {
                session.execute(
                        sql.replace("{date}", dialect.type(SqlType.DATE)).replace("{bytes}", dialect.bytesType()));
            }
        }
    }
}
