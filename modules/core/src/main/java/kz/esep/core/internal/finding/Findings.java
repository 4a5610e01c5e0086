package kz.esep.core.internal.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kz.esep.core.Finding;
import kz.esep.core.model.Language;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.core.support.FindingIds;
import org.jspecify.annotations.Nullable;

/** Collects a document's notices in bounded memory. */
public final class Findings {
    private record Repeat(
            String rule,
            Severity severity,
            String path,
            @Nullable String field,
            @Nullable String value) {}

    private static final class Entry {
        final Finding finding;
        long count = 1;

        Entry(Finding finding) {
            this.finding = finding;
        }
    }

    private final Language language;
    private final List<Entry> kept = new ArrayList<>();
    private final Map<Repeat, Entry> repeats = new HashMap<>();
    private long errors;
    private long warnings;
    private boolean skipListed;

    public Findings(Language language) {
        this.language = language;
    }

    public void add(Notice notice) {
        Repeat repeat = new Repeat(notice.rule(), notice.severity(), notice.path(), notice.field(), notice.value());
        Entry first = notice.counted() ? repeats.get(repeat) : null;
        if (first != null) {
            first.count++;
            return;
        }
        // Each severity has its own allowance, so that a flood of warnings cannot hide an error.
        long ordinal = notice.severity() == Severity.ERROR ? ++errors : ++warnings;
        boolean listed = ordinal <= InputLimits.FINDINGS_OF_A_SEVERITY;
        // Nor can it hide that something was skipped.
        if (!skipListed
                && notice.severity() == Severity.WARNING
                && notice.rule().equals(FindingIds.UNKNOWN_BLOCK)) {
            warnings -= listed ? 0 : 1;
            listed = true;
            skipListed = true;
        }
        if (listed) {
            var entry = new Entry(compose(notice));
            kept.add(entry);
            if (notice.counted()) {
                repeats.put(repeat, entry);
            }
        }
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    public List<Finding> toList() {
        List<Finding> all = new ArrayList<>();
        kept.forEach(entry -> all.add(withCount(entry)));
        all.sort(Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column));
        addOverflow(all, Severity.WARNING, warnings);
        addOverflow(all, Severity.ERROR, errors);
        return all;
    }

    private Finding compose(Notice notice) {
        String value = notice.value() == null ? null : Message.excerpt(notice.value());
        return new Finding(
                notice.rule(),
                notice.severity(),
                notice.line(),
                notice.column(),
                notice.path(),
                notice.field(),
                value,
                notice.message().in(language));
    }

    private Finding withCount(Entry entry) {
        Finding first = entry.finding;
        if (entry.count == 1) {
            return first;
        }
        String message = first.message() + " "
                + CoreMessages.get("repeated", entry.count).in(language);
        return new Finding(
                first.rule(),
                first.severity(),
                first.line(),
                first.column(),
                first.path(),
                first.field(),
                first.value(),
                message);
    }

    private void addOverflow(List<Finding> all, Severity severity, long count) {
        long dropped = count - InputLimits.FINDINGS_OF_A_SEVERITY;
        if (dropped > 0) {
            all.add(CoreMessages.get("more-findings." + severity.label(), dropped, InputLimits.FINDINGS_OF_A_SEVERITY)
                    .toFinding(severity, language));
        }
    }
}
