/** Compares reports with each other, and the two orders of a transfer. */
module kz.esep.reconcile {
    requires transitive kz.esep.core;
    requires kz.esep.kase.clearing;

    exports kz.esep.reconcile;

    opens kz.esep.reconcile to
            kz.esep.core;
}
