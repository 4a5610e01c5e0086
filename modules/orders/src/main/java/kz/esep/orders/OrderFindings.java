package kz.esep.orders;

import java.util.Set;
import kz.esep.core.Finding;
import kz.esep.core.support.FindingIds;

/** Tells apart the findings about orders that a person can answer. */
public final class OrderFindings {
    private static final String DUPLICATE = "DUPLICATE";
    private static final Set<String> ABOUT_A_REPEAT =
            Set.of(DUPLICATE, "REPEATED-ORDER", "SAME-REFERENCE", "SIMILAR-ORDER");
    private static final Set<String> ABOUT_WHAT_IS_READ = Set.of(FindingIds.TABLE, FindingIds.UNKNOWN_COLUMN);

    private OrderFindings() {}

    /** Tells whether a finding names another order that this one repeats or resembles. */
    public static boolean isAboutARepeat(Finding finding) {
        return ABOUT_A_REPEAT.contains(finding.rule());
    }

    /** Tells whether a finding is an error that {@link Issuer#allowingDuplicates()} turns into a warning. */
    public static boolean isARefusedRepeat(Finding finding) {
        return finding.isError() && finding.rule().equals(DUPLICATE);
    }

    /** Tells whether {@link Issuer#readingSheet} or {@link Issuer#ignoringColumns} may cure a finding. */
    public static boolean isAboutWhatIsRead(Finding finding) {
        return ABOUT_WHAT_IS_READ.contains(finding.rule());
    }
}
