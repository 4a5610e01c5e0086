package kz.esep.core.internal.parse;

import java.util.Set;
import kz.esep.core.internal.finding.Ceilings;
import kz.esep.core.internal.finding.Say;

/** Bounds the names that are not in any schema, since the parser keeps each one. */
public final class Names {
    private Names() {}

    public static void count(Set<String> seen, String name) {
        if (name.length() > Ceilings.NAME_LENGTH) {
            throw Say.refusal("limit.name", Ceilings.NAME_LENGTH);
        }
        if (seen.add(name) && seen.size() > Ceilings.DISTINCT_NAMES) {
            throw Say.refusal("limit.names", Ceilings.DISTINCT_NAMES);
        }
    }
}
