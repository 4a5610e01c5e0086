package kz.esep.desk.internal.reports;

import java.io.IOException;
import java.util.List;
import kz.esep.archive.SearchHit;
import kz.esep.desk.internal.archive.DeskArchive;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.desk.internal.work.Jobs;
import kz.esep.desk.internal.work.RecentJobs;

/** The search across days. Each hit leads to its report's page, with the same search. */
public final class SearchPage {
    /** The hits, and whether earlier days have more. */
    public record View(DeskArchive archive, List<SearchHit> hits, boolean more) {}

    private record Asked(String text, String revision) {}

    private static final int MOST = 200;

    private final DeskArchive archive;
    private final RecentJobs<Asked, List<SearchHit>> searches;

    public SearchPage(DeskArchive archive, Jobs jobs) {
        this.archive = archive;
        this.searches = new RecentJobs<>(jobs);
    }

    public void addTo(Site site) {
        site.show("search", this::show);
    }

    private void show(Visit visit) throws IOException {
        Page page = visit.page();
        String text = page.parameter("q").strip();
        List<SearchHit> hits = searches.result(new Asked(text, archive.revision()), progress -> {
            progress.start(text, 0);
            return archive.in(page).search(text, MOST + 1);
        });
        visit.show("search", new View(archive, hits.stream().limit(MOST).toList(), hits.size() > MOST));
    }
}
