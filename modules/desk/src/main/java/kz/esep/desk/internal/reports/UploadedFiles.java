package kz.esep.desk.internal.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.support.UserFiles;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Problem;
import kz.esep.desk.internal.work.Jobs;
import kz.esep.desk.internal.work.Workspace;

/** The files that have been dropped and not yet removed. */
public final class UploadedFiles {
    private final List<UploadedFile> files = new ArrayList<>();
    private final Workspace workspace;
    private final Jobs jobs;
    private int lastId;

    public UploadedFiles(Workspace workspace, Jobs jobs) {
        this.workspace = workspace;
        this.jobs = jobs;
    }

    synchronized List<UploadedFile> files() {
        return files.stream().sorted(Comparator.comparing(UploadedFile::name)).toList();
    }

    synchronized UploadedFile find(String id) {
        return files.stream()
                .filter(file -> String.valueOf(file.id()).equals(id))
                .findFirst()
                .orElseThrow(Problem::notFound);
    }

    /** Takes a file, unless it is here already or is what a system leaves in a folder. */
    synchronized void add(Posted.Upload upload) throws IOException {
        boolean litter = Stream.of(upload.name().split("/", -1))
                .skip(1)
                .anyMatch(part -> !part.equals("..") && !UserFiles.isTheUsers(part));
        if (litter) {
            return;
        }
        var file = new UploadedFile(++lastId, upload.name(), workspace.newFolder());
        upload.moveTo(file.content());
        for (UploadedFile known : files) {
            if (known.fileName().equals(file.fileName()) && Files.mismatch(known.content(), file.content()) < 0) {
                Workspace.delete(file.folder());
                return;
            }
        }
        files.add(file);
    }

    synchronized void remove(List<UploadedFile> gone) {
        List<UploadedFile> held = gone.stream().filter(files::contains).toList();
        files.removeAll(held);
        // The worker deletes them, after any work that still reads them.
        jobs.start(progress -> {
            for (UploadedFile file : held) {
                Workspace.delete(file.folder());
            }
            return held;
        });
    }
}
