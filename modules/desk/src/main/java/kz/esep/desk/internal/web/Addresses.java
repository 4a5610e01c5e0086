package kz.esep.desk.internal.web;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import kz.esep.archive.ArchivedReport;

/** The addresses of days and reports, after the base. */
public final class Addresses {
    private Addresses() {}

    public static String of(LocalDate day) {
        return "days/" + day;
    }

    public static String of(ArchivedReport report) {
        return "reports/" + report.id();
    }

    /** Reads a day as an address or a form spells it. */
    public static LocalDate day(String iso) {
        try {
            if (iso.matches("\\d{4}-\\d\\d-\\d\\d")) {
                return LocalDate.parse(iso);
            }
            throw Problem.notFound();
        } catch (DateTimeParseException noSuchDay) {
            throw Problem.notFound();
        }
    }
}
