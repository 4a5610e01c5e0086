package kz.esep.desk;

import static java.util.Objects.requireNonNull;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Optional;
import kz.esep.archive.Archive;
import kz.esep.core.Formats;
import kz.esep.desk.internal.archive.DecisionPages;
import kz.esep.desk.internal.archive.DeskArchive;
import kz.esep.desk.internal.archive.Drops;
import kz.esep.desk.internal.archive.InboxWatch;
import kz.esep.desk.internal.archive.Receipts;
import kz.esep.desk.internal.day.DayPages;
import kz.esep.desk.internal.orders.ApprovalPages;
import kz.esep.desk.internal.orders.Drafts;
import kz.esep.desk.internal.orders.LedgerPages;
import kz.esep.desk.internal.orders.LoginPages;
import kz.esep.desk.internal.orders.OrderPages;
import kz.esep.desk.internal.orders.OrderSettings;
import kz.esep.desk.internal.orders.RecoveryPages;
import kz.esep.desk.internal.orders.RegisterPages;
import kz.esep.desk.internal.orders.ReviewPages;
import kz.esep.desk.internal.reports.ReportPages;
import kz.esep.desk.internal.reports.SearchPage;
import kz.esep.desk.internal.reports.WorkingCopies;
import kz.esep.desk.internal.web.Guard;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.work.Jobs;
import kz.esep.desk.internal.work.Workspace;
import kz.esep.orders.Ledger;
import org.jspecify.annotations.Nullable;

/** A running desk. It listens on 127.0.0.1 alone, and serves only those who know its address. */
public final class Desk implements Closeable {
    /**
     * What a desk works with.
     *
     * @param port the port, or 0 for any free one
     * @param formats the formats, with the clock that says what day it is
     * @param outbox the folder for the order files, which is created with the first of them
     * @param day the day to date orders with, or null for the true one
     * @param archive where reports are kept
     * @param inbox a folder whose files are loaded as they arrive, or null
     */
    public record Options(
            int port,
            Formats formats,
            Ledger ledger,
            Path outbox,
            @Nullable LocalDate day,
            Archive archive,
            @Nullable Path inbox) {
        /** Creates the options of a desk without an inbox, whose archive lies beside its ledger's file, or else the user's. Makes that folder. */
        public Options(int port, Formats formats, Ledger ledger, Path outbox, @Nullable LocalDate day) {
            this(port, formats, ledger, outbox, day, beside(ledger, formats, day), null);
        }

        private static Archive beside(Ledger ledger, Formats formats, @Nullable LocalDate day) {
            Path file = (ledger.isShared() ? Ledger.ofUser() : ledger).file().resolveSibling(Archive.FILE_NAME);
            try {
                Files.createDirectories(requireNonNull(file.getParent()));
            } catch (IOException unreachable) {
                // The first page says so, and the desk starts all the same.
            }
            Archive archive = Archive.at(file).withFormats(formats);
            // Noon in UTC is the same day in Almaty.
            return day == null
                    ? archive
                    : archive.withClock(
                            Clock.fixed(day.atTime(LocalTime.NOON).toInstant(ZoneOffset.UTC), ZoneOffset.UTC));
        }
    }

    private final Guard guard = new Guard();
    private final Workspace workspace;
    private final Jobs jobs = new Jobs();
    private final DeskArchive archive;
    private final Optional<InboxWatch> inbox;
    private final Javalin server;

    private Desk(Options options) throws IOException {
        workspace = Workspace.in(Path.of(System.getProperty("java.io.tmpdir")));
        archive = new DeskArchive(options.archive(), options.formats());
        inbox = Optional.ofNullable(options.inbox()).map(folder -> new InboxWatch(options.archive(), folder));
        server = Javalin.create(config -> configure(config, options));
    }

    /** Starts a desk, or throws {@link BindException} if its port is taken. */
    public static Desk start(Options options) throws IOException {
        var desk = new Desk(options);
        try {
            desk.server.start(Guard.HOST, options.port());
            desk.inbox.ifPresent(InboxWatch::start);
            return desk;
        } catch (JavalinException refused) {
            desk.close();
            throw (IOException) new BindException(Guard.HOST + ":" + options.port()).initCause(refused);
        }
    }

    /** Returns the address to open, which holds the key. */
    public URI address() {
        return URI.create("http://" + Guard.HOST + ":" + server.port() + guard.base());
    }

    /** Stops serving and watching, and deletes its temporary files. The archive stays. */
    @Override
    public void close() throws IOException {
        server.stop();
        inbox.ifPresent(InboxWatch::close);
        jobs.close();
        archive.close();
        workspace.close();
    }

    private void configure(JavalinConfig config, Options options) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.modifyServletContextHandler(Posted::limit);

        var settings = new OrderSettings(
                options.formats(),
                options.ledger(),
                options.outbox().toAbsolutePath().normalize(),
                options.day());
        var site = new Site(config.routes, guard, workspace.folder(), settings::badge);
        var receipts = new Receipts(jobs);
        var drafts = new Drafts(settings, workspace);
        new DayPages(archive, receipts, inbox, settings::unfinishedNotice, jobs).addTo(site);
        new Drops(archive, receipts, workspace).addTo(site);
        new DecisionPages(archive, receipts).addTo(site);
        new SearchPage(archive, jobs).addTo(site);
        new ReportPages(archive, new WorkingCopies(options.archive(), workspace, jobs), options.formats(), jobs)
                .addTo(site);
        new OrderPages(settings, drafts).addTo(site);
        new ReviewPages(settings, drafts).addTo(site);
        new LedgerPages(settings, drafts).addTo(site);
        new RegisterPages(settings).addTo(site);
        new ApprovalPages(settings).addTo(site);
        new LoginPages(settings).addTo(site);
        new RecoveryPages(settings).addTo(site);
    }
}
