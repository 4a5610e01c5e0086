package kz.esep.core.internal.read;

import java.util.Set;
import kz.esep.core.internal.Ceilings;
import kz.esep.core.internal.Say;

/** Bounds the names that are not in any schema, since the parser keeps each one. */
final class Names {
    private Names() {}

    static void count(Set<String> seen, String name) {
        if (name.length() > Ceilings.NAME_LENGTH) {
            throw Say.refusal("limit.name", Ceilings.NAME_LENGTH);
        }
        if (seen.add(name) && seen.size() > Ceilings.DISTINCT_NAMES) {
            throw Say.refusal("limit.names", Ceilings.DISTINCT_NAMES);
        }
    }
}
