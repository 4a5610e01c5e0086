package kz.esep.desk.internal.reports;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import kz.esep.core.Formats;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Problem;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.desk.internal.work.Jobs;
import kz.esep.desk.internal.work.RecentJobs;

/** The first page: where files are dropped, and what they say together. */
public final class UploadPages {
    public record View(List<Verdict> verdicts, DaySums sums, List<Pairs.Pair> pairs) {
        public long unsettledPairs() {
            return pairs.stream().filter(pair -> !pair.outcome().agrees()).count();
        }
    }

    /** What the files say is worked out once, while the ledger is looked at on each visit. */
    public record FirstPage(View files, Optional<Phrase> unfinished) {}

    private record Key(List<UploadedFile> files, Language language) {}

    private final UploadedFiles uploads;
    private final Formats formats;
    private final RecentJobs<Key, View> views;
    private final Supplier<Optional<Phrase>> unfinished;
    private final Pairs pairs = new Pairs();

    public UploadPages(UploadedFiles uploads, Formats formats, Jobs jobs, Supplier<Optional<Phrase>> unfinished) {
        this.unfinished = unfinished;
        this.uploads = uploads;
        this.formats = formats;
        this.views = new RecentJobs<>(jobs);
    }

    public void addTo(Site site) {
        site.show("", this::show);
        site.change("reports", this::add);
        site.change("reports/remove", this::remove);
    }

    private void show(Visit visit) throws IOException {
        Page page = visit.page();
        List<UploadedFile> files = uploads.files();
        View view = views.result(new Key(files, page.language()), progress -> {
            List<Verdict> verdicts = files.stream()
                    .map(file -> file.verdict(formats, page.language(), progress))
                    .toList();
            return new View(
                    verdicts,
                    DaySums.of(verdicts, page.locale(), progress),
                    pairs.among(verdicts, page.language(), progress));
        });
        visit.show("uploads", new FirstPage(view, unfinished.get()));
    }

    private void add(Visit visit, Posted form) throws IOException {
        if (form.files().isEmpty()) {
            throw Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, "upload.none");
        }
        for (Posted.Upload upload : form.files()) {
            uploads.add(upload);
        }
        visit.goTo("");
    }

    private void remove(Visit visit, Posted form) throws IOException {
        String id = form.field("id");
        uploads.remove(uploads.files().stream()
                .filter(file -> id.equals("all") || id.equals(String.valueOf(file.id())))
                .toList());
        visit.goTo("");
    }
}
