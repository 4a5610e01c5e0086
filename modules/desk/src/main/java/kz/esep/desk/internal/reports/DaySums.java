package kz.esep.desk.internal.reports;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import kz.esep.desk.internal.work.Progress;
import kz.esep.reconcile.Dues;

/**
 * What the dropped reports ask of the firm. Each report stands alone: two of them may be versions of one.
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
        SortedMap<LocalDate, List<Source>> byDay = new TreeMap<>(Comparator.reverseOrder());
        sources.stream()
                .filter(source -> sources.stream().noneMatch(other -> replaces(other.dues(), source.dues())))
                .sorted(Comparator.comparingInt(source -> source.dues().session()))
                .forEachOrdered(source -> byDay.computeIfAbsent(source.dues().day(), day -> new ArrayList<>())
                        .add(source));
        return new DaySums(byDay, uncounted);
    }

    private static Optional<Dues> dues(UploadedFile file, Locale locale) {
        try {
            return Dues.of(file.input(), locale);
        } catch (IOException | OutOfMemoryError unread) {
            return Optional.empty();
        }
    }

    private static boolean replaces(Dues last, Dues earlier) {
        return earlier.preliminary()
                && !last.preliminary()
                && last.session() == earlier.session()
                && last.day().equals(earlier.day())
                && firms(last).containsAll(firms(earlier));
    }

    private static Set<String> firms(Dues dues) {
        return dues.lines().stream().map(Dues.Line::firm).collect(toSet());
    }
}
