package kz.esep.desk.internal.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kz.esep.archive.ArchivedReport;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Validation;
import kz.esep.core.model.Language;
import kz.esep.core.table.Column;
import kz.esep.desk.internal.archive.DeskArchive;
import kz.esep.desk.internal.web.Addresses;
import kz.esep.desk.internal.web.FindingGroup;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Problem;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.desk.internal.work.Jobs;
import kz.esep.desk.internal.work.RecentJobs;
import kz.esep.export.Export;
import kz.esep.export.Target;
import org.jspecify.annotations.Nullable;

/** One document: its findings, its tables, and its downloads. */
public final class ReportPages {
    private static final int FEW_RULES = 2;

    /** The table is null for a document that cannot be read. */
    public record View(
            ArchivedReport report,
            Verdict verdict,
            String tableName,
            @Nullable TableView table) {
        /** Errors are always unfolded, and warnings if their rules are few enough to leave the table in sight. */
        public boolean opensWithFindings(Page page) {
            List<FindingGroup> groups = FindingGroup.of(verdict.findings());
            return groups.size() <= FEW_RULES || groups.stream().anyMatch(group -> group.isOpen(page));
        }
    }

    /** A download that is ready, with the address that gives it. */
    public record Ready(ArchivedReport report, String link) {}

    private record Asked(WorkingCopy file, Language language, List<Object> what) {}

    private record Converted(Path file, Validation outcome) {}

    private final DeskArchive archive;
    private final WorkingCopies copies;
    private final Formats formats;
    private final RecentJobs<Asked, Verdict> verdicts;
    private final RecentJobs<WorkingCopy, Path> originals;
    private final RecentJobs<Asked, RowFile.Rows> selections;
    private final RecentJobs<Asked, Converted> conversions;

    public ReportPages(DeskArchive archive, WorkingCopies copies, Formats formats, Jobs jobs) {
        this.archive = archive;
        this.copies = copies;
        this.formats = formats;
        this.verdicts = new RecentJobs<>(jobs);
        this.originals = new RecentJobs<>(jobs);
        this.selections = new RecentJobs<>(jobs, rows -> List.of(rows.index()));
        this.conversions = new RecentJobs<>(jobs, converted -> List.of(converted.file()));
    }

    public void addTo(Site site) {
        site.show("reports/{id}", this::show);
        site.show("reports/{id}/original", this::original);
        site.show("reports/{id}/prepare/{target}", this::prepare);
        site.show("reports/{id}/download/{target}", this::download);
    }

    /** A copy has the name under which it first came, unless the address gives the one that it was dropped under. */
    private WorkingCopy copy(ArchivedReport report, Page page) throws IOException {
        return copies.of(report, page.parameter("name").isEmpty() ? report.name() : page.parameter("name"));
    }

    private void show(Visit visit) throws IOException {
        Page page = visit.page();
        ArchivedReport report = archive.report(visit);
        WorkingCopy file = copy(report, page);
        Verdict verdict = verdicts.result(
                new Asked(file, page.language(), List.of()),
                progress -> file.verdict(formats, page.language(), progress));
        if (verdict.contents() == null) {
            visit.show("report", new View(report, verdict, "", null));
            return;
        }
        List<RowFile> tables = verdict.contents().tables();
        RowFile table = tables.stream()
                .filter(each -> each.table().name().equals(page.parameter("table")))
                .findFirst()
                .orElse(tables.get(0));
        visit.show(
                "report",
                new View(report, verdict, table.table().name(), TableView.of(table, rows(file, table, page), page)));
    }

    private RowFile.Rows rows(WorkingCopy file, RowFile table, Page page) throws IOException {
        List<Column> columns = table.table().columns();
        String query = page.parameter("q");
        Optional<RowOrder> order = RowOrder.askedBy(page, columns);
        if (query.isBlank() && order.isEmpty()) {
            return table.all();
        }
        return selections.result(
                new Asked(
                        file,
                        page.language(),
                        List.of(table.file(), query, order.map(by -> List.of(by.index(), by.descending())))),
                progress -> table.select(
                        query.isBlank() ? any -> true : new Search(query, columns, page.display()),
                        order.orElse(null),
                        file.name(),
                        progress));
    }

    private void original(Visit visit) throws IOException {
        WorkingCopy file = copy(archive.report(visit), visit.page());
        visit.download(file.fileName(), Files.newInputStream(originals.result(file, file::content)));
    }

    /** A browser stays on its page when it gets a file, so the progress of a long conversion needs a page to end in. */
    private void prepare(Visit visit) throws IOException {
        ArchivedReport report = archive.report(visit);
        Page page = visit.page();
        convert(visit, copy(report, page));
        String link =
                page.link(Addresses.of(report) + "/download/" + target(visit).extension(), page.query());
        visit.thenOpen(link);
        visit.show("ready", new Ready(report, link));
    }

    private void download(Visit visit) throws IOException {
        WorkingCopy file = copy(archive.report(visit), visit.page());
        visit.download(
                file.fileName().replaceFirst("\\.[^.]*$", "") + "."
                        + target(visit).extension(),
                Files.newInputStream(convert(visit, file)));
    }

    private Path convert(Visit visit, WorkingCopy file) throws IOException {
        Page page = visit.page();
        Target target = target(visit);
        String table = target.isDelimited() ? page.parameter("table") : "";
        Converted converted = conversions.result(new Asked(file, page.language(), List.of(table, target)), progress -> {
            Export export = exportTo(target).withFormats(file.own(formats)).withLocale(page.locale());
            Path output = Files.createTempFile(file.folder(), "download", "");
            return new Converted(
                    output,
                    progress.reading(
                            file.name(),
                            file.content(progress),
                            in -> (table.isEmpty() ? export : export.withTable(table)).convert(Input.of(in), output)));
        });
        if (!converted.outcome().isValid()) {
            throw Problem.of(converted.outcome().findings());
        }
        return converted.file();
    }

    /** A CSV from the desk is opened by a double click, in an Excel with Russian or Kazakh regional settings. */
    private static Export exportTo(Target target) {
        Export export = Export.to(target);
        return target == Target.CSV
                ? export.withByteOrderMark().withDelimiter(';').withDecimalComma()
                : export;
    }

    private static Target target(Visit visit) {
        return Stream.of(Target.values())
                .filter(target -> target.extension().equals(visit.part("target")))
                .findFirst()
                .orElseThrow(Problem::notFound);
    }
}
