package kz.esep.archive.internal.sql;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;

/**
 * PostgreSQL changes no type that a view uses. So the views over some tables are dropped and made again, with their
 * owners, rights and comments, in the caller's transaction. One that no longer works makes it fail, and all stays.
 */
record PostgresViews(Session session, List<PostgresViews.View> views) {
    /** The statements after the definition give the view back what it had. */
    record View(String name, String options, String definition, List<String> statements) {}

    /** A view with a trigger or a rule of its own is not listed, so that it stops the change and loses nothing. */
    private static final String OVER = """
            WITH RECURSIVE used (oid, depth) AS (
              SELECT oid, 0 FROM pg_class WHERE relnamespace = 'esep'::regnamespace AND relname = ANY (string_to_array(?, '/'))
              UNION
              SELECT r.ev_class, depth + 1 FROM used JOIN pg_depend d ON d.refobjid = used.oid AND d.classid = 'pg_rewrite'::regclass
                JOIN pg_rewrite r ON r.oid = d.objid AND r.ev_class <> used.oid)
            SELECT c.oid::regclass::text, coalesce(' WITH (' || array_to_string(c.reloptions, ', ') || ')', ''), pg_get_viewdef(c.oid),
              array_remove(ARRAY[
                format('ALTER VIEW %s OWNER TO %s', c.oid::regclass, c.relowner::regrole),
                format('COMMENT ON VIEW %s IS %L', c.oid::regclass, obj_description(c.oid, 'pg_class'))]
              || ARRAY(SELECT format('COMMENT ON COLUMN %s.%I IS %L', c.oid::regclass, attname, col_description(c.oid, attnum))
                FROM pg_attribute WHERE attrelid = c.oid)
              || ARRAY(SELECT format('GRANT %s %s ON %s TO %s %s', privilege_type, columns, c.oid::regclass,
                  CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END, CASE WHEN is_grantable THEN 'WITH GRANT OPTION' END)
                FROM (SELECT '', c.relacl UNION ALL SELECT format('(%I)', attname), attacl FROM pg_attribute WHERE attrelid = c.oid)
                  AS lists (columns, list), aclexplode(list)), NULL)
            FROM pg_class c JOIN (SELECT oid, max(depth) AS depth FROM used GROUP BY oid) AS found USING (oid)
            WHERE c.relkind = 'v' AND NOT c.relhastriggers AND (SELECT count(*) FROM pg_rewrite WHERE ev_class = c.oid) = 1
            ORDER BY depth""";

    static PostgresViews setAside(Session session, List<String> relations) throws IOException {
        List<View> views = session.query(
                OVER,
                row -> new View(row.getString(1), row.getString(2), row.getString(3), List.of((String[])
                        row.getArray(4).getArray())),
                String.join("/", relations));
        if (!views.isEmpty()) {
            session.execute(views.stream().map(View::name).collect(joining(", ", "DROP VIEW ", "")));
        }
        return new PostgresViews(session, views);
    }

    /** Makes the views again, one of them with a new definition. */
    void putBack(String changed, String select) throws IOException {
        String quoted = session.texts("SELECT quote_ident(?)", changed).get(0);
        if (views.stream().noneMatch(view -> view.name().equals(quoted))) {
            session.dialect().replaceView(session, changed, select);
        }
        for (View view : views) {
            session.execute("CREATE VIEW " + view.name() + view.options() + " AS "
                    + (view.name().equals(quoted) ? select : view.definition()));
            for (String statement : view.statements()) {
                session.execute(statement);
            }
        }
    }
}
