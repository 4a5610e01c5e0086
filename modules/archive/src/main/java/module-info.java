/** The archive of reports, and what a day asks for. */
module kz.esep.archive {
    requires transitive kz.esep.reconcile;
    requires java.sql;
    requires org.postgresql.jdbc;
    requires org.xerial.sqlitejdbc;

    exports kz.esep.archive;

    opens kz.esep.archive.internal to
            kz.esep.core;
}
