package kz.esep.desk.internal.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.model.Field;
import kz.esep.desk.internal.orders.DraftOrigin.Way;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Problem;
import kz.esep.desk.internal.work.Workspace;
import kz.esep.orders.LedgerEntry;

/** The latest drafts. A new one retires those that it corrects. An old one is discarded, and its page then points to the ledger. */
public final class Drafts {
    private static final int KEPT = 20;
    private static final int KEPT_REVIEWED = 3;

    static final String HEADLESS = "headless";

    private final Deque<Draft> latestFirst = new ArrayDeque<>();
    private final OrderSettings settings;
    private final Workspace workspace;

    public Drafts(OrderSettings settings, Workspace workspace) {
        this.settings = settings;
        this.workspace = workspace;
    }

    static Problem gone() {
        return Problem.of(HttpStatus.GONE, "problem.draft");
    }

    Draft ofForm(Format<?> format, Posted form) throws IOException {
        Map<String, String> typed = FormField.typed(format.descriptor().singleFields().stream(), form);
        return add(
                issuer -> issuer.review(format, typed),
                new DraftOrigin(Way.FORM, pageOf(format), typed, null, marks(form)));
    }

    Draft ofFile(Format<?> format, Posted.Upload upload, Posted form) throws IOException {
        Path file = workspace.newFolder().resolve("table");
        upload.moveTo(file);
        return add(
                issuer -> issuer.review(format, Input.of(file)),
                new DraftOrigin(
                        Way.FILE, pageOf(format), Map.of(), file, marks(form, format.id() + "/" + upload.name())));
    }

    Draft ofPastedRows(Format<?> format, Posted form) throws IOException {
        Path file = Files.writeString(workspace.newFolder().resolve("rows"), form.field("rows"));
        boolean headless = !form.field(HEADLESS).isEmpty();
        String header = headless
                ? format.descriptor().singleFields().stream().map(Field::name).collect(joining("\t", "", "\r\n"))
                : "";
        return add(
                // The mark tells the table's reader the encoding.
                issuer -> issuer.review(format, Input.of(("\uFEFF" + header + Files.readString(file)).getBytes(UTF_8))),
                new DraftOrigin(
                        Way.PASTED_ROWS,
                        pageOf(format),
                        headless ? Map.of(HEADLESS, "on") : Map.of(),
                        file,
                        marks(form)));
    }

    Draft ofCancellation(LedgerEntry entry, Map<String, String> values, Posted form) throws IOException {

        String address = "ledger/" + entry.id();
        return add(
                issuer -> issuer.reviewCancellationOf(entry, null, values),
                new DraftOrigin(Way.CANCELLATION, address, values, null, marks(form, address)));
    }

    static String pageOf(Format<?> format) {
        return "orders/" + format.id();
    }

    private static Set<String> marks(Posted form, String... more) throws IOException {
        return Stream.concat(Stream.of(form.field("tab"), form.field("draft")), Stream.of(more))
                .filter(mark -> !mark.isEmpty())
                .collect(toSet());
    }

    synchronized Draft find(String id) {
        return latestFirst.stream()
                .filter(draft -> draft.id().equals(id))
                .findFirst()
                .orElseThrow(Drafts::gone);
    }

    private synchronized Draft add(Draft.Source source, DraftOrigin origin) throws IOException {
        var draft = new Draft(settings, source, origin);
        latestFirst.stream().filter(earlier -> earlier.isCorrectedBy(draft)).forEach(Draft::retire);
        latestFirst.addFirst(draft);
        if (latestFirst.size() > KEPT) {
            latestFirst.removeLast().discard();
        }
        latestFirst.stream().filter(Draft::isOfATable).skip(KEPT_REVIEWED).forEach(Draft::rest);
        return draft;
    }
}
