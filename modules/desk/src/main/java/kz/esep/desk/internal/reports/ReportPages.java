package kz.esep.desk.internal.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Validation;
import kz.esep.core.model.Language;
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
            Verdict verdict, String tableName, @Nullable TableView table) {
        /** Errors are always unfolded, and warnings if their rules are few enough to leave the table in sight. */
        public boolean opensWithFindings(Page page) {
            List<FindingGroup> groups = FindingGroup.of(verdict.findings());
            return groups.size() <= FEW_RULES || groups.stream().anyMatch(group -> group.isOpen(page));
        }
    }

    /** A download that is ready, with the address that gives it. */
    public record Ready(UploadedFile file, String link) {}

    private record Asked(UploadedFile file, Language language, String table, String what) {}

    private record Converted(Path file, Validation outcome) {}

    private final UploadedFiles uploads;
    private final Formats formats;
    private final RecentJobs<Asked, Verdict> verdicts;
    private final RecentJobs<Asked, RowFile.Rows> searches;
    private final RecentJobs<Asked, Converted> conversions;

    public ReportPages(UploadedFiles uploads, Formats formats, Jobs jobs) {
        this.uploads = uploads;
        this.formats = formats;
        this.verdicts = new RecentJobs<>(jobs);
        this.searches = new RecentJobs<>(jobs);
        this.conversions = new RecentJobs<>(jobs);
    }

    public void addTo(Site site) {
        site.show("reports/{id}", this::show);
        site.show("reports/{id}/prepare/{target}", this::prepare);
        site.show("reports/{id}/download/{target}", this::download);
    }

    private void show(Visit visit) throws IOException {
        Page page = visit.page();
        UploadedFile file = uploads.find(visit.part("id"));
        Verdict verdict = verdicts.result(
                new Asked(file, page.language(), "", ""), progress -> file.verdict(formats, page.language(), progress));
        if (verdict.contents() == null) {
            visit.show("report", new View(verdict, "", null));
            return;
        }
        List<RowFile> tables = verdict.contents().tables();
        RowFile table = tables.stream()
                .filter(each -> each.table().name().equals(page.parameter("table")))
                .findFirst()
                .orElse(tables.get(0));
        String name = table.table().name();
        String query = page.parameter("q");
        RowFile.Rows rows = query.isBlank()
                ? table.all()
                : searches.result(
                        new Asked(file, page.language(), name, query),
                        progress -> table.find(
                                new Search(query, table.table().columns(), page.display()), file.name(), progress));
        visit.show("report", new View(verdict, name, TableView.of(table, rows, page)));
    }

    /** A browser stays on its page when it gets a file, so the progress of a long conversion needs a page to end in. */
    private void prepare(Visit visit) throws IOException {
        convert(visit);
        UploadedFile file = uploads.find(visit.part("id"));
        String link = visit.page()
                .link(
                        "reports/" + file.id() + "/download/" + target(visit).extension(),
                        visit.page().query());
        visit.thenOpen(link);
        visit.show("ready", new Ready(file, link));
    }

    private void download(Visit visit) throws IOException {
        Path converted = convert(visit);
        visit.download(
                uploads.find(visit.part("id")).fileName().replaceFirst("\\.[^.]*$", "") + "."
                        + target(visit).extension(),
                Files.newInputStream(converted));
    }

    private Path convert(Visit visit) throws IOException {
        Page page = visit.page();
        UploadedFile file = uploads.find(visit.part("id"));
        Target target = target(visit);
        String table = target.isDelimited() ? page.parameter("table") : "";
        Converted converted = conversions.result(new Asked(file, page.language(), table, target.name()), progress -> {
            Export export = exportTo(target).withFormats(formats).withLocale(page.locale());
            Path output = Files.createTempFile(file.folder(), "download", "");
            return new Converted(
                    output,
                    progress.reading(
                            file.name(),
                            file.content(),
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
