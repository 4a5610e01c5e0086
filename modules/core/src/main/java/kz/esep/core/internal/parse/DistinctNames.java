package kz.esep.core.internal.parse;

import java.util.Set;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.InputLimits;

/** Bounds the names that are not in any schema, since the parser keeps each one. */
public final class DistinctNames {
    private DistinctNames() {}

    public static void count(Set<String> seen, String name) {
        if (name.length() > InputLimits.NAME_LENGTH) {
            throw CoreMessages.refusal("limit.name", InputLimits.NAME_LENGTH);
        }
        if (seen.add(name) && seen.size() > InputLimits.DISTINCT_NAMES) {
            throw CoreMessages.refusal("limit.names", InputLimits.DISTINCT_NAMES);
        }
    }
}
