package kz.esep.archive.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import kz.esep.archive.ArchiveException;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.ArchivedReport.State;
import kz.esep.archive.Loaded;
import kz.esep.archive.internal.ArchiveMessages;
import kz.esep.archive.internal.Context;
import kz.esep.archive.internal.sql.Session;
import kz.esep.archive.internal.store.Content;
import kz.esep.archive.internal.store.Decisions;
import kz.esep.archive.internal.store.KeptBytes;
import kz.esep.archive.internal.store.Reports;
import kz.esep.archive.internal.store.Standing;
import kz.esep.archive.internal.tables.RecordTables;
import kz.esep.archive.internal.tables.SchemaHistory;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.model.Severity;
import kz.esep.core.support.SchemaTables;
import kz.esep.core.table.Tables;
import org.jspecify.annotations.Nullable;

/** Loads files. Each is read before the archive is locked, and stored in one transaction. */
public final class Loader {
    private final Session session;
    private final Reports reports;
    private final Context context;
    private final Consumer<Loaded> listener;
    private final Map<Integer, Long> arrivalOfGroup = new HashMap<>();

    public Loader(Session session, Context context, Consumer<Loaded> listener) {
        this.session = session;
        this.reports = new Reports(session);
        this.context = context;
        this.listener = listener;
    }

    public void load(List<Arrival> files, @Nullable LocalDate day) throws IOException {
        for (long id : session.writing(() -> adoptSchemas(false))) {
            readAgain(id);
        }
        for (Arrival file : files) {
            alone(file.file(), () -> load(file, day));
        }
    }

    public void rebuild() throws IOException {
        session.writing(() -> adoptSchemas(true));
        for (long id : session.reading(reports::ids)) {
            readAgain(id);
        }
    }

    /** Returns the reports whose rows were made under other schemas. */
    private List<Long> adoptSchemas(boolean force) throws IOException {
        List<Long> stale = new ArrayList<>();
        for (Format<?> format : context.formats().all()) {
            SchemaHistory.adopt(session, format, force);
            Tables tables = SchemaTables.of(format.descriptor());
            if (!tables.isWide()) {
                new RecordTables(session, tables).provide();
            }
            stale.addAll(reports.readUnderAnother(format.id(), SchemaHistory.digest(format.descriptor())));
        }
        return stale;
    }

    /** A failure of the database ends the load. Any other is that of one file. */
    private void alone(Path file, Session.Work<Optional<Loaded>> work) throws IOException {
        Optional<Loaded> loaded;
        try {
            loaded = work.run();
        } catch (IOException e) {
            if (e instanceof ArchiveException failure && !Session.isAboutValues(failure)) {
                throw e;
            }
            Finding finding = ArchiveMessages.get(
                            e instanceof NoSuchFileException
                                    ? "io.missing"
                                    : e instanceof AccessDeniedException ? "io.denied" : "io",
                            ArchiveMessages.whole(String.valueOf(e.getMessage())))
                    .toFinding(Severity.ERROR, context.language());
            loaded = Optional.of(new Loaded(file, Loaded.Outcome.FAILED, null, List.of(), List.of(finding)));
        }
        loaded.ifPresent(listener);
    }

    /** Returns nothing for a file of the inbox that must wait. */
    private Optional<Loaded> load(Arrival file, @Nullable LocalDate day) throws IOException {
        var copies = new Copies(file, day, context.today());
        try (var copy = new FileCopy();
                var read = new ReadFile()) {
            copy.take(Files.newInputStream(file.file()));
            if (file.isFromInbox() && file.hasChanged()) {
                return Optional.empty();
            }
            Optional<ArchivedReport> twin = session.reading(() -> copies.among(reports.twins(copy.digest(), "")));
            if (twin.isPresent() && twin.get().state() != State.REFUSED) {
                return Optional.of(copyOf(twin.get(), copies));
            }
            Content content = read.read(copy.open(), context.formats(), context);
            if (!content.valid() && twin.isEmpty() && file.way() == Arrival.Way.FRESH_IN_THE_INBOX) {
                return Optional.empty();
            }
            try {
                return Optional.of(session.writing(() -> store(copies, copy, read, content)));
            } catch (ArchiveException failure) {
                if (!Session.isAboutValues(failure)) {
                    throw failure;
                }
                // Unless it is recorded, its day would look complete without it.
                read.findings().add(ArchiveMessages.get("io", failure).toFinding(Severity.ERROR, context.language()));
                return Optional.of(session.writing(
                        () -> store(copies, copy, read, Content.refused(content.format(), content.ownDay()))));
            }
        }
    }

    private Loaded store(Copies copies, FileCopy copy, ReadFile read, Content content) throws IOException {
        Arrival file = copies.file();
        // Another loader may have been quicker.
        List<ArchivedReport> twins = reports.twins(copy.digest(), content.valuesDigest());
        ArchivedReport twin = copies.among(twins).orElse(null);
        if (twin != null && twin.state() == State.REFUSED && content.valid()) {
            return outcome(file.file(), fill(twin.id(), read, content), read);
        } else if (twin != null && twin.state() == State.REFUSED && !twin.accepted() && !file.isFromInbox()) {
            return outcome(file.file(), twin, read);
        } else if (twin != null) {
            return copyOf(twin, copies);
        }
        twins.stream()
                .filter(other -> other.state() != State.REMOVED && copies.statedDay() != null)
                .forEach(other -> warn(read, "same-content", other.id(), other.day()));
        removeCutShort(file.name(), copy);
        long arrival =
                arrivalOfGroup.containsKey(file.group()) ? arrivalOfGroup.get(file.group()) : reports.nextArrival();
        arrivalOfGroup.put(file.group(), arrival);
        long id = reports.add(file.name(), copy.size(), copy.digest(), arrival, copies.day(), copies.today());
        CompletableFuture<InputStream> packed = copy.packed();
        ArchivedReport report = fill(id, read, content);
        try {
            new KeptBytes(session).add(id, packed.join());
        } catch (CompletionException e) {
            throw new IOException(e.getCause());
        }
        return outcome(file.file(), report, read);
    }

    /** A refused file that was only the start of this one has arrived after all. */
    private void removeCutShort(String name, FileCopy copy) throws IOException {
        for (ArchivedReport refused : reports.refusedUnder(name)) {
            try (InputStream start = new KeptBytes(session).open(refused.id())) {
                if (copy.startsWith(start)) {
                    new Decisions(session).remove(refused.id());
                }
            }
        }
    }

    private ArchivedReport fill(long id, ReadFile read, Content content) throws IOException {
        if (content.valid()) {
            SchemaHistory.adopt(
                    session, context.formats().find(content.format()).orElseThrow(), false);
            var tables = new RecordTables(session, read.parts().tables());
            List<String> leftOut = tables.provide();
            if (!leftOut.isEmpty()) {
                warn(read, "columns-left-out", leftOut.size(), leftOut.get(0));
            }
            tables.insert(id, read.parts().rows());
        }
        return reports.describe(id, content);
    }

    /** A report that the present schema refuses keeps the rows that it has. */
    private void readAgain(long id) throws IOException {
        try (var copy = new FileCopy();
                var read = new ReadFile()) {
            ArchivedReport before = session.reading(() -> {
                copy.take(new KeptBytes(session).open(id));
                return reports.kept(id);
            });
            Path name = Path.of("#" + id);
            alone(name, () -> {
                Content content = read.read(copy.open(), before.among(context.formats()), context);
                if (content.valid()) {
                    return session.writing(() -> {
                        RecordTables.delete(session, before.format(), id);
                        ArchivedReport now = fill(id, read, content);
                        return Optional.of(
                                before.state() == State.REFUSED
                                        ? outcome(name, now, read)
                                        : new Loaded(name, Loaded.Outcome.READ_AGAIN, now, List.of(), List.of()));
                    });
                } else if (before.state() == State.REFUSED) {
                    return Optional.empty();
                }
                Optional<Format<?>> format = context.formats().find(before.format());
                if (format.isPresent()) {
                    session.writing(() -> reports.markAsRead(
                            id, SchemaHistory.digest(format.get().descriptor())));
                }
                warn(read, "rows-kept", before.name());
                return Optional.of(new Loaded(name, Loaded.Outcome.FAILED, before, List.of(), read.findings()));
            });
        }
    }

    private Loaded outcome(Path file, ArchivedReport report, ReadFile read) throws IOException {
        List<ArchivedReport> others = reports.rivals(report.format(), report.day()).stream()
                .filter(other -> Objects.equals(other.replacedBy(), report.id())
                        || Objects.equals(report.replacedBy(), other.id())
                        || (other.id() != report.id()
                                && other.state() == State.UNCLEAR
                                && Standing.overlap(other.covers(), report.covers())))
                .toList();
        Loaded.Outcome outcome = switch (report.state()) {
            case CURRENT -> others.isEmpty() ? Loaded.Outcome.NEW : Loaded.Outcome.CORRECTION;
            case REPLACED -> Loaded.Outcome.SUPERSEDED;
            case UNCLEAR -> Loaded.Outcome.UNCLEAR;
            case REFUSED, REMOVED -> Loaded.Outcome.REFUSED;
        };
        return new Loaded(file, outcome, report, others, read.findings());
    }

    private Loaded copyOf(ArchivedReport twin, Copies copies) {
        return new Loaded(
                copies.file().file(),
                twin.state() == State.REMOVED ? Loaded.Outcome.REMOVED : Loaded.Outcome.COPY,
                twin,
                List.of(),
                copies.deservesAWord(twin)
                        ? List.of(warning("same-content.copy", twin.id(), twin.day(), copies.day()))
                        : List.of());
    }

    private void warn(ReadFile read, String key, Object... arguments) {
        read.findings().add(warning(key, arguments));
    }

    private Finding warning(String key, Object... arguments) {
        return ArchiveMessages.get(key, arguments).toFinding(Severity.WARNING, context.language());
    }
}
