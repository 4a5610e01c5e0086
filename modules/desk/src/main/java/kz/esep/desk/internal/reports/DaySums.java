package kz.esep.desk.internal.reports;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import kz.esep.desk.internal.work.Progress;
import kz.esep.reconcile.Dues;

/**
 * What the dropped reports ask of the firm.
 *
 * @param byDay the reports of each day, the latest day first
 * @param uncounted the files that may hold more, and could not be read
 */
public record DaySums(SortedMap<LocalDate, List<DaySums.Source>> byDay, List<UploadedFile> uncounted) {
    public record Source(UploadedFile file, Dues dues) {}

    static DaySums of(List<Verdict> verdicts, Locale locale, Progress progress) {
        List<Source> sources = new ArrayList<>();
        List<UploadedFile> uncounted = new ArrayList<>();
        for (Verdict verdict : verdicts) {
            UploadedFile file = verdict.file();
            if (verdict.format() == null) {
                uncounted.add(file);
            } else if (Dues.areIn(verdict.format())) {
                progress.start(file.name(), 0);
                dues(file, locale)
                        .ifPresentOrElse(dues -> sources.add(new Source(file, dues)), () -> uncounted.add(file));
            }
        }
        return new DaySums(Dues.byDay(sources, Source::dues), uncounted);
    }

    private static Optional<Dues> dues(UploadedFile file, Locale locale) {
        try {
            return Dues.of(file.input(), locale);
        } catch (IOException | OutOfMemoryError unread) {
            return Optional.empty();
        }
    }
}
