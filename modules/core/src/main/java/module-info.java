/** Reads, validates and writes any Esep format. */
@SuppressWarnings("module") // The modules that it exports to are built later.
module kz.esep.core {
    requires transitive jakarta.xml.bind;
    requires static transitive org.jspecify;
    requires static com.fasterxml.jackson.annotation;
    requires kz.esep.shaded;
    requires org.glassfish.jaxb.runtime;

    exports kz.esep.core;
    exports kz.esep.core.model;
    exports kz.esep.core.table;
    exports kz.esep.core.spi;
    exports kz.esep.core.spi.binding;
    exports kz.esep.core.support to
            kz.esep.archive,
            kz.esep.cli,
            kz.esep.desk,
            kz.esep.export,
            kz.esep.orders,
            kz.esep.reconcile;

    uses kz.esep.core.spi.FormatProvider;
    uses kz.esep.core.spi.SourceReader;
}
