/** The esep command. */
module kz.esep.cli {
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires kz.esep.archive;
    requires kz.esep.desk;
    requires kz.esep.export;
    requires kz.esep.orders;
    requires kz.esep.reconcile;

    exports kz.esep.cli;

    opens kz.esep.cli to
            info.picocli,
            kz.esep.core;
}
