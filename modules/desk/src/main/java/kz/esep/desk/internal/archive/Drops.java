package kz.esep.desk.internal.archive;

import static java.util.Objects.requireNonNull;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kz.esep.archive.Archive;
import kz.esep.archive.Loaded;
import kz.esep.core.model.Phrase;
import kz.esep.core.support.Scratch;
import kz.esep.core.support.UserFiles;
import kz.esep.desk.internal.web.Addresses;
import kz.esep.desk.internal.web.DeskMessages;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Problem;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.desk.internal.work.Progress;
import kz.esep.desk.internal.work.Workspace;
import org.jspecify.annotations.Nullable;

/** Takes dropped files into the archive. */
public record Drops(DeskArchive archive, Receipts receipts, Workspace workspace) {
    public void addTo(Site site) {
        site.change("reports", this::take);
    }

    private void take(Visit visit, Posted form) throws IOException {
        List<Posted.Upload> uploads = form.files().stream()
                .filter(upload -> !isLitter(upload.name()))
                .sorted(Comparator.comparing(Posted.Upload::name))
                .toList();
        if (uploads.isEmpty()) {
            throw Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, "upload.none");
        }
        LocalDate shown = form.field("day").isEmpty() ? archive.today() : Addresses.day(form.field("day"));
        LocalDate undated = form.field("undated").isEmpty() ? null : shown;
        Path folder = workspace.newFolder();
        Map<Path, String> names = new LinkedHashMap<>();
        for (Posted.Upload upload : uploads) {
            Path file = folder.resolve(String.valueOf(names.size()));
            upload.moveTo(file);
            names.put(file, upload.name());
        }
        Archive into = archive.in(visit.page());
        receipts.start(visit, shown, progress -> {
            try {
                return load(into, names, undated, progress);
            } finally {
                Scratch.delete(folder);
            }
        });
    }

    private Receipt load(Archive into, Map<Path, String> names, @Nullable LocalDate undated, Progress progress)
            throws IOException {
        archive.awaitReachable();
        List<Loaded> load = new ArrayList<>();
        List<Phrase> warnings = new ArrayList<>();
        Iterator<String> coming = names.values().iterator();
        progress.start(coming.next(), 0);
        try {
            into.loadTogether(names, undated, loaded -> {
                if (names.containsKey(loaded.file())) {
                    load.add(loaded);
                    progress.start(coming.hasNext() ? coming.next() : "", 0);
                }
            });
        } catch (IOException | OutOfMemoryError failure) {
            warnings.add(DeskMessages.of("drop.stopped", names.size() - load.size(), DeskMessages.of(failure)));
        }
        return new Receipt(TakenFile.all(load, file -> requireNonNull(names.get(file))), List.of(), warnings);
    }

    /** Tells what a system leaves in a folder. A file that was chosen by itself is always meant. */
    private static boolean isLitter(String name) {
        return Stream.of(name.split("/", -1))
                .skip(1)
                .anyMatch(part -> !part.equals("..") && !UserFiles.isTheUsers(part));
    }
}
