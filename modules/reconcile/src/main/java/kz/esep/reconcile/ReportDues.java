package kz.esep.reconcile;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kz.esep.core.Input;
import kz.esep.core.model.Language;

/**
 * What one report asks of a member.
 *
 * @param dues the amounts that are not zero, what leaves the member first
 * @param doubts why some figures cannot be trusted. A negative one is named here, and is not among the dues
 */
public record ReportDues(List<Due> dues, List<String> doubts) {
    /** Copies the lists. */
    public ReportDues {
        dues = dues.stream().sorted(Comparator.comparing(Due::action)).toList();
        doubts = List.copyOf(doubts);
    }

    /** Tells whether the reports of a format, given by its code, have dues. */
    public static boolean areIn(String format) {
        return DuesReader.reads(format);
    }

    /** Returns a report's dues, or nothing if it has an error or is of another format. */
    public static Optional<ReportDues> of(Input report, Locale locale) throws IOException {
        try (ReconcileInput input = ReconcileInput.of(report, locale)) {
            return DuesReader.read(input, Language.of(locale));
        }
    }
}
