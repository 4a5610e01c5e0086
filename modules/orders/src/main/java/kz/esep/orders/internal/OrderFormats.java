package kz.esep.orders.internal;

import java.util.List;
import java.util.function.Predicate;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Descriptor;

/** Finds the installed formats of orders. Only their schemas tell them from other documents. */
public final class OrderFormats {
    private OrderFormats() {}

    static Formats issuable() {
        return those(format -> format.numbering() != null);
    }

    public static Formats cancellable() {
        return those(format -> format.terms().cancelling() != null);
    }

    public static List<Descriptor> descriptors(Formats formats) {
        return formats.all().stream().map(Format::descriptor).toList();
    }

    private static Formats those(Predicate<Descriptor> wanted) {
        return Formats.of(Formats.installed().all().stream()
                .filter(format -> wanted.test(format.descriptor()))
                .toList());
    }
}
