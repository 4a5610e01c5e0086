package kz.esep.reconcile;

import java.util.List;
import java.util.Optional;
import kz.esep.core.Format;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.kase.clearing.TntReport;

/** One of the four TNT reports. Its name, not its optional session field, tells its session. */
record TntKind(Format<TntReport> format, int session, boolean isFinal) {
    private static final List<TntKind> ALL = List.of(
            new TntKind(KaseClearing.TNT_SES1_PRE, 1, false),
            new TntKind(KaseClearing.TNT_SES2_PRE, 2, false),
            new TntKind(KaseClearing.TNT_SES1_FIN, 1, true),
            new TntKind(KaseClearing.TNT_SES2_FIN, 2, true));

    static Optional<TntKind> of(String id) {
        return ALL.stream().filter(kind -> kind.format().id().equals(id)).findFirst();
    }
}
