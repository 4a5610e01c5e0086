package kz.esep.orders;

import java.util.Set;
import kz.esep.core.Finding;

/** Tells apart the findings about an order that repeats or resembles another. See also {@link Review#issuedAlready()}. */
public final class Repeat {
    private static final String DUPLICATE = "DUPLICATE";
    private static final Set<String> RULES = Set.of(DUPLICATE, "REPEATED-ORDER", "SAME-REFERENCE", "SIMILAR-ORDER");

    private Repeat() {}

    /** Tells whether a finding names another order that this one repeats or resembles. */
    public static boolean isAbout(Finding finding) {
        return RULES.contains(finding.rule());
    }

    /** Tells whether a finding is an error that {@link Issuer#allowingDuplicates()} turns into a warning. */
    public static boolean isRefused(Finding finding) {
        return finding.isError() && finding.rule().equals(DUPLICATE);
    }
}
