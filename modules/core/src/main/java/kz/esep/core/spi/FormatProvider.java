package kz.esep.core.spi;

import java.util.List;
import java.util.ServiceLoader;
import kz.esep.core.Format;

/** A format jar's entry for {@link ServiceLoader}. */
public interface FormatProvider {
    /** Returns the jar's formats. */
    List<Format<?>> formats();
}
