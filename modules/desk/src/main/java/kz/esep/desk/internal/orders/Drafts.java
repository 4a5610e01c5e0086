package kz.esep.desk.internal.orders;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.desk.internal.web.Problem;
import kz.esep.desk.internal.work.Workspace;

/** The latest drafts. An older one is discarded, and its page then points to the ledger. */
public final class Drafts {
    private static final int KEPT = 20;
    private static final int KEPT_REVIEWED = 3;

    interface Content {
        void writeTo(Path file) throws IOException;
    }

    private final Deque<Draft> latestFirst = new ArrayDeque<>();
    private final Office office;
    private final Workspace workspace;

    public Drafts(Office office, Workspace workspace) {
        this.office = office;
        this.workspace = workspace;
    }

    static Problem gone() {
        return Problem.of(HttpStatus.GONE, "problem.draft");
    }

    Draft ofForm(Format<?> format, Map<String, String> typed) throws IOException {
        return add(new Draft(office, issuer -> issuer.review(format, typed), format.id(), typed, null));
    }

    Draft ofTable(Format<?> format, Content table) throws IOException {
        Path folder = workspace.newFolder();
        Path file = folder.resolve("table");
        table.writeTo(file);
        return add(new Draft(office, issuer -> issuer.review(format, Input.of(file)), "", Map.of(), folder));
    }

    Draft ofCancellation(byte[] order, Map<String, String> values) throws IOException {
        return add(new Draft(
                office, issuer -> issuer.reviewCancellation(Input.of(order), null, values), "", Map.of(), null));
    }

    synchronized Draft find(String id) {
        return latestFirst.stream()
                .filter(draft -> draft.id().equals(id))
                .findFirst()
                .orElseThrow(Drafts::gone);
    }

    private synchronized Draft add(Draft draft) throws IOException {
        latestFirst.addFirst(draft);
        if (latestFirst.size() > KEPT) {
            latestFirst.removeLast().discard();
        }
        latestFirst.stream().filter(Draft::isOfATable).skip(KEPT_REVIEWED).forEach(Draft::rest);
        return draft;
    }
}
