package kz.esep.desk.internal.day;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Remark;
import kz.esep.desk.internal.archive.DeskArchive;
import kz.esep.desk.internal.web.Page;
import kz.esep.export.support.ShownTable;
import kz.esep.reconcile.Difference;
import kz.esep.reconcile.Due;
import org.jspecify.annotations.Nullable;

/** A remark of the archive, with its differences spelt as the page spells values. */
public record ShownRemark(Remark remark, Page page, DeskArchive archive) {
    /** Returns the reports that a person can accept or remove to settle it. */
    public List<ArchivedReport> undecided() {
        List<ArchivedReport> unclear = remark.reports().stream()
                .filter(report -> report.state() == ArchivedReport.State.UNCLEAR)
                .sorted(Comparator.comparingLong(ArchivedReport::id))
                .toList();
        return switch (remark.kind()) {
            case UNCLEAR -> unclear.isEmpty() ? remark.reports().subList(0, 1) : unclear;
            case CORRECTION, REFUSED -> remark.reports().subList(0, 1);
            default -> List.of();
        };
    }

    public List<ShownTable> tables() {
        List<ShownTable> tables = new ArrayList<>();
        if (!remark.changes().isEmpty()) {
            tables.add(changes());
        }
        if (!remark.differences().isEmpty()) {
            tables.add(differences());
        }
        return tables;
    }

    private ShownTable changes() {
        List<ArchivedReport> reports = remark.reports();
        return new ShownTable(
                List.of(
                        heading("account", false),
                        heading("unit", false),
                        version("before", reports.subList(1, reports.size())),
                        version("after", reports.subList(0, 1))),
                remark.changes().stream()
                        .map(change -> {
                            Due due = requireNonNull(change.after() != null ? change.after() : change.before());
                            return List.of(
                                    DueGroup.account(due),
                                    DueGroup.joined(", ", due.unit(), DueGroup.terms(due, page)),
                                    spelt(change.before()),
                                    spelt(change.after()));
                        })
                        .toList());
    }

    /** Of unclear reports none is known to be the earlier, so they go by their names. */
    private ShownTable.Heading version(String key, List<ArchivedReport> reports) {
        return remark.kind() == Remark.Kind.UNCLEAR
                ? new ShownTable.Heading(
                        reports.stream().map(Page::label).map(page::in).collect(joining(", ")), true)
                : heading(key, true);
    }

    private String spelt(@Nullable Due due) {
        return due == null ? page.say("due.none") : page.say("due." + due.action()) + " " + page.amount(due.amount());
    }

    private ShownTable differences() {
        // Orders have no account or unit.
        int skipped = remark.differences().get(0).firm() == null ? 2 : 0;
        return new ShownTable(
                Stream.of(
                                heading("account", false),
                                heading("unit", false),
                                heading("field", false),
                                heading("first", true),
                                heading("second", true),
                                heading("difference", true))
                        .skip(skipped)
                        .toList(),
                remark.differences().stream()
                        .map(each -> Stream.of(
                                        DueGroup.joined(
                                                " / ",
                                                requireNonNullElse(each.firm(), ""),
                                                requireNonNullElse(each.account(), "")),
                                        requireNonNullElse(each.security(), requireNonNullElse(each.currency(), "")),
                                        each.title(),
                                        spelt(each, each.left()),
                                        spelt(each, each.right()),
                                        each.change() == null ? "" : page.amount(each.change()))
                                .skip(skipped)
                                .toList())
                        .toList());
    }

    private String spelt(Difference difference, String text) {
        if (difference.change() != null) {
            return page.display().amount(text);
        }
        return archive.format(remark.reports().get(0)).stream()
                .flatMap(format -> format.singleFields().stream())
                .filter(field -> field.name().equals(difference.field()))
                .findFirst()
                .map(field -> page.display().value(field, text))
                .orElse(text);
    }

    private ShownTable.Heading heading(String key, boolean amount) {
        return new ShownTable.Heading(page.say("heading." + key), amount);
    }
}
