/** Issues and cancels orders, and keeps the ledger. */
@SuppressWarnings({"module", "exports"}) // The desk is built later, and sees the same internals of core.
module kz.esep.orders {
    requires transitive kz.esep.core;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires kz.esep.its.csd;
    requires kz.esep.shaded;
    requires org.apache.commons.compress;
    requires org.apache.commons.text;
    requires org.apache.poi.poi;
    requires org.dhatim.fastexcel;
    requires org.xerial.sqlitejdbc;

    exports kz.esep.orders;
    exports kz.esep.orders.internal to
            kz.esep.desk;
    exports kz.esep.orders.internal.table to
            kz.esep.desk;

    opens kz.esep.orders.internal to
            kz.esep.core;
    opens kz.esep.orders.internal.table to
            kz.esep.core;
}
