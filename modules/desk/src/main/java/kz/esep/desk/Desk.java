package kz.esep.desk;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import kz.esep.core.Formats;
import kz.esep.desk.internal.orders.Drafts;
import kz.esep.desk.internal.orders.LedgerPages;
import kz.esep.desk.internal.orders.OrderPages;
import kz.esep.desk.internal.orders.OrderSettings;
import kz.esep.desk.internal.orders.RecoveryPages;
import kz.esep.desk.internal.orders.ReviewPages;
import kz.esep.desk.internal.reports.ReportPages;
import kz.esep.desk.internal.reports.UploadPages;
import kz.esep.desk.internal.reports.UploadedFiles;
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
     */
    public record Options(
            int port,
            Formats formats,
            Ledger ledger,
            Path outbox,
            @Nullable LocalDate day) {}

    private final Guard guard = new Guard();
    private final Workspace workspace;
    private final Jobs jobs = new Jobs();
    private final Javalin server;

    private Desk(Options options) throws IOException {
        workspace = Workspace.in(Path.of(System.getProperty("java.io.tmpdir")));
        server = Javalin.create(config -> configure(config, options));
    }

    /** Starts a desk, or throws {@link BindException} if its port is taken. */
    public static Desk start(Options options) throws IOException {
        var desk = new Desk(options);
        try {
            desk.server.start(Guard.HOST, options.port());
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

    /** Stops serving, and deletes all that was uploaded. */
    @Override
    public void close() throws IOException {
        server.stop();
        jobs.close();
        workspace.close();
    }

    private void configure(JavalinConfig config, Options options) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.modifyServletContextHandler(Posted::limit);

        var site = new Site(config.routes, guard, workspace.folder());
        var settings = new OrderSettings(
                options.formats(),
                options.ledger(),
                options.outbox().toAbsolutePath().normalize(),
                options.day());
        var uploads = new UploadedFiles(workspace, jobs);
        var drafts = new Drafts(settings, workspace);
        new UploadPages(uploads, options.formats(), jobs, settings::unfinishedNotice).addTo(site);
        new ReportPages(uploads, options.formats(), jobs).addTo(site);
        new OrderPages(settings, drafts).addTo(site);
        new ReviewPages(settings, drafts).addTo(site);
        new LedgerPages(settings, drafts).addTo(site);
        new RecoveryPages(settings).addTo(site);
    }
}
