package kz.esep.desk.internal.day;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import kz.esep.archive.Archive;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Day;
import kz.esep.archive.DaySummary;
import kz.esep.archive.Remark;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.desk.internal.archive.DeskArchive;
import kz.esep.desk.internal.archive.InboxWatch;
import kz.esep.desk.internal.archive.Receipt;
import kz.esep.desk.internal.archive.Receipts;
import kz.esep.desk.internal.web.Addresses;
import kz.esep.desk.internal.web.DeskMessages;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.desk.internal.work.Jobs;
import kz.esep.desk.internal.work.RecentJobs;

/** The first page, for today or any other day. What the archive said is remembered until the archive changes. */
public final class DayPages {
    /**
     * What stands above a day, even if the archive cannot be reached.
     *
     * @param unfinished the notice of orders that a crash has left
     */
    public record Notices(Optional<Phrase> unfinished, Optional<InboxWatch.Status> inbox, Receipt receipt) {}

    /**
     * A day with its surroundings.
     *
     * @param revision the archive's revision that it shows
     * @param stamp what the page's script compares, to learn that the page is out of date
     */
    public record View(
            DeskArchive archive,
            Notices notices,
            Reading reading,
            MonthGrid month,
            List<CashChart> charts,
            String revision,
            String stamp) {}

    /**
     * What the archive says of a day.
     *
     * @param losing the unclear reports that cannot be accepted without losing accounts
     * @param lastWithFiles where an empty day leads
     */
    public record Reading(Day day, Set<Long> losing, Optional<LocalDate> lastWithFiles) {}

    public record Unreachable(Notices notices, Phrase reason) {}

    private record DayKey(LocalDate date, LocalDate today, Language language, String revision) {}

    private record SpanKey(LocalDate from, LocalDate to, String revision) {}

    private static final LocalDate END_OF_TIME = LocalDate.of(9999, 12, 31);

    private final DeskArchive archive;
    private final Receipts receipts;
    private final Optional<InboxWatch> inbox;
    private final Supplier<Optional<Phrase>> unfinished;
    private final RecentJobs<DayKey, Reading> days;
    private final RecentJobs<SpanKey, List<DaySummary>> spans;

    public DayPages(
            DeskArchive archive,
            Receipts receipts,
            Optional<InboxWatch> inbox,
            Supplier<Optional<Phrase>> unfinished,
            Jobs jobs) {
        this.archive = archive;
        this.receipts = receipts;
        this.inbox = inbox;
        this.unfinished = unfinished;
        this.days = new RecentJobs<>(jobs);
        this.spans = new RecentJobs<>(jobs);
    }

    public void addTo(Site site) {
        site.show("", visit -> show(visit, archive.today()));
        site.show("days/{day}", visit -> show(visit, Addresses.day(visit.part("day"))));
        site.show("stamp", visit -> visit.showText(stamp(archive.revision(), inbox.map(InboxWatch::status))));
    }

    private void show(Visit visit, LocalDate date) throws IOException {
        Page page = visit.page();
        Receipt receipt = receipts.askedBy(page);
        var notices = new Notices(unfinished.get(), inbox.map(InboxWatch::status), receipt);
        try {
            visit.show("day", view(page, date, notices));
        } catch (IOException failure) {
            visit.show(
                    HttpStatus.SERVICE_UNAVAILABLE, "unreachable", new Unreachable(notices, DeskMessages.of(failure)));
        }
    }

    private View view(Page page, LocalDate date, Notices notices) throws IOException {
        String asked = page.parameter("month");
        YearMonth month = YearMonth.from(asked.isEmpty() ? date : Addresses.day(asked + "-01"));
        String revision = archive.revision();
        Reading reading = days.result(new DayKey(date, archive.today(), page.language(), revision), progress -> {
            progress.start(page.day(date), 0);
            return read(archive.in(page), date);
        });
        LocalDate first = date.minusDays(CashChart.DAYS - 1);
        return new View(
                archive,
                notices,
                reading,
                new MonthGrid(month, summaries(page, new SpanKey(month.atDay(1), month.atEndOfMonth(), revision))),
                CashChart.of(first, summaries(page, new SpanKey(first, date, revision))),
                revision,
                stamp(revision, notices.inbox()));
    }

    private static Reading read(Archive archive, LocalDate date) throws IOException {
        Day day = archive.day(date);
        Set<Long> losing = new HashSet<>();
        for (Remark remark : day.attention()) {
            for (ArchivedReport report : remark.reports()) {
                if (report.state() == ArchivedReport.State.UNCLEAR
                        && !archive.lostByAccepting(report.id()).isEmpty()) {
                    losing.add(report.id());
                }
            }
        }
        Optional<LocalDate> before = archive.dayBefore(date);
        return new Reading(day, losing, before.isPresent() ? before : archive.dayBefore(END_OF_TIME));
    }

    private List<DaySummary> summaries(Page page, SpanKey span) throws IOException {
        return spans.result(span, progress -> archive.in(page).days(span.from(), span.to()));
    }

    private String stamp(String revision, Optional<InboxWatch.Status> status) {
        List<String> trouble = status.stream()
                .flatMap(each -> each.trouble().stream())
                .map(reason -> reason.in(Language.EN))
                .toList();
        return revision + " " + archive.today() + " " + trouble.hashCode();
    }
}
