package kz.esep.core.internal.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.Findings;
import kz.esep.core.internal.finding.InputLimits;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Severity;
import kz.esep.core.model.Validity;
import org.jspecify.annotations.Nullable;

/** Reports what depends on a document's own date. That may stand anywhere, so a finding waits until it is known. */
final class DocumentDay {
    /** What makes a finding hold: that the day is among some, or that it is not. */
    private record Condition(Validity days, boolean among) {}

    private final Map<Condition, List<Function<LocalDate, Notice>>> waiting = new LinkedHashMap<>();
    private final String path;
    private final String block;
    private final String field;
    private final Findings findings;
    private @Nullable LocalDate day;

    DocumentDay(String path, Findings findings) {
        this.path = path;
        this.block = path.substring(0, path.lastIndexOf('/'));
        this.field = path.substring(path.lastIndexOf('/') + 1);
        this.findings = findings;
    }

    /** Takes the date from a block, if that is the first to give it. */
    void seek(ReadNode node) {
        if (day == null && node.place().path().equals(block)) {
            int index = node.place().members().fieldIndex(field);
            String text = node.isFlagged(index) ? null : node.value(index);
            if (text != null) {
                day = (LocalDate) Kind.DATE.parse(text);
                waiting.forEach((condition, notices) -> notices.forEach(notice -> report(condition, notice)));
                waiting.clear();
            }
        }
    }

    void reportWithin(Validity days, Function<LocalDate, Notice> notice) {
        report(new Condition(days, true), notice);
    }

    void reportOutside(Validity days, Function<LocalDate, Notice> notice) {
        report(new Condition(days, false), notice);
    }

    /** Says so if the document has ended without a date, and something depended on it. */
    void finish() {
        if (!waiting.isEmpty() && !findings.hasErrors()) {
            findings.add(Notice.ofFile(Severity.WARNING, CoreMessages.get("no-date", path)));
        }
    }

    private void report(Condition condition, Function<LocalDate, Notice> notice) {
        if (day == null) {
            List<Function<LocalDate, Notice>> alike = waiting.computeIfAbsent(condition, key -> new ArrayList<>());
            if (alike.size() < InputLimits.FINDINGS_OF_A_SEVERITY) {
                alike.add(notice);
            }
        } else if (condition.days().covers(day) == condition.among()) {
            findings.add(notice.apply(day));
        }
    }
}
