/** Issues and cancels orders, and keeps the ledger. */
module kz.esep.orders {
    requires transitive kz.esep.core;
    requires java.sql;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    // No class of it is used. Programs that cancel PP61B orders have always got the format through this module.
    requires kz.esep.its.csd;
    requires kz.esep.shaded;
    requires org.apache.commons.compress;
    requires org.apache.commons.text;
    requires org.apache.poi.poi;
    requires org.dhatim.fastexcel;
    requires org.postgresql.jdbc;
    requires org.xerial.sqlitejdbc;

    exports kz.esep.orders;

    opens kz.esep.orders.internal to
            kz.esep.core;
    opens kz.esep.orders.internal.table to
            kz.esep.core;
}
