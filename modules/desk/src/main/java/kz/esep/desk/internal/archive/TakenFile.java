package kz.esep.desk.internal.archive;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Loaded;
import kz.esep.core.Finding;

/** What became of a file that was dropped, or came through the inbox. */
public record TakenFile(String name, Loaded.Outcome outcome, Loaded loaded) {
    private static final int FINDINGS_SHOWN = 3;

    /** Returns the files of one load. One that stood when it was stored may have become unclear by the end. */
    static List<TakenFile> all(List<Loaded> load, Function<Path, String> names) {
        Set<Long> unclear = load.stream()
                .flatMap(loaded -> loaded.others().stream())
                .filter(other -> other.state() == ArchivedReport.State.UNCLEAR)
                .map(ArchivedReport::id)
                .collect(toSet());
        return load.stream()
                .map(loaded -> {
                    ArchivedReport report = loaded.report();
                    boolean overtaken =
                            loaded.outcome() != Loaded.Outcome.COPY && report != null && unclear.contains(report.id());
                    return new TakenFile(
                            names.apply(loaded.file()), overtaken ? Loaded.Outcome.UNCLEAR : loaded.outcome(), loaded);
                })
                .toList();
    }

    /** Returns what is said of the file as a whole. Findings about its lines are on its own page. */
    public List<Finding> findings() {
        return loaded.findings().stream()
                .filter(finding -> finding.line() == 0)
                .limit(FINDINGS_SHOWN)
                .toList();
    }

    /** Tells whether there is no more to say than that it is now among the files of this day. */
    public boolean isPlainOn(LocalDate day) {
        ArchivedReport report = loaded.report();
        return outcome == Loaded.Outcome.NEW
                && report != null
                && report.day().equals(day)
                && findings().isEmpty();
    }
}
