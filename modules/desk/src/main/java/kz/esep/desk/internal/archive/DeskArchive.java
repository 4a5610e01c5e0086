package kz.esep.desk.internal.archive;

import io.javalin.http.HttpStatus;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import kz.esep.archive.Archive;
import kz.esep.archive.ArchiveException;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Loaded;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Direction;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Problem;
import kz.esep.desk.internal.web.Visit;
import kz.esep.desk.internal.work.Job;
import kz.esep.desk.internal.work.Jobs;
import kz.esep.desk.internal.work.RecentJobs;
import kz.esep.desk.internal.work.Unfinished;
import org.jspecify.annotations.Nullable;

/** The archive as pages reach it. It is made when it is first needed, so that orders never depend on it. */
public final class DeskArchive implements Closeable {
    /** The progress page asks again well within this time. */
    private static final Duration STILL_AWAITED = Duration.ofSeconds(3);

    private record SlowLook(Job<String> job, Instant awaitedUntil) {}

    private final Archive archive;
    private final Formats formats;
    private final RecentJobs<Archive, List<Loaded>> preparation;
    private final Jobs looks = new Jobs();
    private final AtomicReference<@Nullable SlowLook> slowLook = new AtomicReference<>();

    public DeskArchive(Archive archive, Formats formats) {
        this.archive = archive;
        this.formats = formats;
        this.preparation = new RecentJobs<>(looks);
    }

    public Archive in(Page page) {
        return archive.withLocale(page.locale());
    }

    public LocalDate today() {
        return archive.today();
    }

    public Optional<Descriptor> format(ArchivedReport report) {
        return formats.find(report.format()).map(Format::descriptor);
    }

    public String title(ArchivedReport report, Page page) {
        return format(report).map(format -> page.in(format.title())).orElseGet(() -> page.say("reports.unknown"));
    }

    /** The archive reads an order as a record. Only its own page says whether it can be sent. */
    public boolean isOrder(TakenFile file) {
        return Optional.ofNullable(file.loaded().report())
                .flatMap(this::format)
                .filter(format -> format.direction() == Direction.OUTBOUND)
                .isPresent();
    }

    /**
     * Returns the archive's revision, which belongs in the key of all that is remembered about it. While another
     * loader holds the archive, or its server is slow to answer, this throws {@link Unfinished}.
     */
    public String revision() throws IOException {
        preparation.result(archive, progress -> archive.prepare());
        SlowLook slow = slowLook.getAndSet(null);
        Job<String> job = slow != null && Instant.now().isBefore(slow.awaitedUntil())
                ? slow.job()
                : looks.start(progress -> archive.revision());
        try {
            return job.result();
        } catch (Unfinished waiting) {
            slowLook.set(new SlowLook(job, Instant.now().plus(STILL_AWAITED)));
            throw waiting;
        }
    }

    /** Waits as long as it takes. A load after this cannot make a new, empty archive in the place of a lost one. */
    void awaitReachable() throws IOException {
        while (true) {
            try {
                revision();
                return;
            } catch (Unfinished waiting) {
                // The worker has no page to show meanwhile.
            }
        }
    }

    /** Returns the report that an address names, as it stands now. */
    public ArchivedReport report(Visit visit) throws IOException {
        long id = id(visit);
        revision();
        try {
            return archive.report(id);
        } catch (ArchiveException absent) {
            throw new Problem(HttpStatus.NOT_FOUND, List.of(absent));
        }
    }

    static long id(Visit visit) {
        String id = visit.part("id");
        if (!id.matches("\\d{1,18}")) {
            throw Problem.notFound();
        }
        return Long.parseLong(id);
    }

    @Override
    public void close() {
        looks.close();
    }
}
