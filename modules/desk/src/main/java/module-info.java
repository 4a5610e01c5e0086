/** Esep as a local page in the browser. */
module kz.esep.desk {
    requires transitive kz.esep.archive;
    requires transitive kz.esep.orders;
    requires static java.compiler;
    requires gg.jte.runtime;
    requires io.javalin;
    requires jakarta.servlet;
    requires kotlin.stdlib;
    requires kz.esep.export;
    requires kz.esep.reconcile;
    requires org.eclipse.jetty.ee10.servlet;

    exports kz.esep.desk;

    opens kz.esep.desk.internal.templates to
            gg.jte.runtime;
    opens kz.esep.desk.internal.web to
            kz.esep.core;
}
