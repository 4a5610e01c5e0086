package kz.esep.orders.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Descriptor;

/** Finds the installed formats of orders. Only their schemas tell them from other documents. */
public final class OrderFormats {
    private OrderFormats() {}

    public static Formats issuable() {
        return those(format -> format.numbering() != null);
    }

    public static Formats cancellable() {
        return those(format -> format.terms().cancelling() != null);
    }

    public static List<Descriptor> descriptors(Formats formats) {
        return formats.all().stream().map(Format::descriptor).toList();
    }

    private static Formats those(Predicate<Descriptor> wanted) {
        return Formats.of(
                installed().filter(format -> wanted.test(format.descriptor())).toList());
    }

    /** PP61B has always been cancellable, even in a fat jar that has lost the service file of its format. */
    private static Stream<Format<?>> installed() {
        List<Format<?>> found = Formats.installed().all();
        try {
            var bundled = (Format<?>)
                    Class.forName("kz.esep.its.csd.ItsCsd").getField("PP61B").get(null);
            return Stream.concat(found.stream(), Stream.of(bundled)).distinct();
        } catch (ReflectiveOperationException excluded) {
            return found.stream();
        }
    }
}
