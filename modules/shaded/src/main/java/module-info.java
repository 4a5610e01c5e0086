/** Private copies of libraries, for Esep alone. */
@SuppressWarnings("module") // The modules that it exports to are built later.
module kz.esep.shaded {
    requires java.xml;

    exports kz.esep.shaded.stax2 to
            kz.esep.core;
    exports kz.esep.shaded.validator.routines to
            kz.esep.core;
    exports kz.esep.shaded.wstx.api to
            kz.esep.core,
            kz.esep.orders;
    exports kz.esep.shaded.wstx.exc to
            kz.esep.core;
    exports kz.esep.shaded.wstx.stax to
            kz.esep.core,
            kz.esep.orders;
    exports kz.esep.shaded.xerces.impl to
            kz.esep.core;
    exports kz.esep.shaded.xerces.impl.validation to
            kz.esep.core;
    exports kz.esep.shaded.xerces.impl.xs to
            kz.esep.core;
    exports kz.esep.shaded.xerces.util to
            kz.esep.core;
    exports kz.esep.shaded.xerces.xni to
            kz.esep.core;
    exports kz.esep.shaded.xerces.xni.grammars to
            kz.esep.core;
    exports kz.esep.shaded.xerces.xni.parser to
            kz.esep.core;
}
