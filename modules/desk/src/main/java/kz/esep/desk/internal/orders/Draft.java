package kz.esep.desk.internal.orders;

import static java.util.Objects.requireNonNull;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import kz.esep.core.Finding;
import kz.esep.core.Result;
import kz.esep.core.model.Phrase;
import kz.esep.core.support.Scratch;
import kz.esep.desk.internal.web.DeskMessages;
import kz.esep.desk.internal.web.Problem;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
import kz.esep.orders.NewAccount;
import kz.esep.orders.Review;
import org.jspecify.annotations.Nullable;

/**
 * Orders on their way from a form or table to the outbox. Each review has a version, which its page's button sends
 * back. So a press issues exactly what that page showed, and no later press issues anything.
 */
public final class Draft {
    interface Source {
        Review review(Issuer issuer) throws IOException;
    }

    /** What a person has answered to the findings of an earlier review. */
    public record Choices(boolean onlyNew, boolean duplicates, String sheet, List<String> skippedColumns) {
        static final Choices NONE = new Choices(false, false, "", List.of());

        Issuer applyTo(Issuer plain) {
            Issuer reading = (sheet.isEmpty() ? plain : plain.readingSheet(sheet)).ignoringColumns(skippedColumns);
            return onlyNew ? reading.onlyNew() : reading;
        }

        Choices withoutDuplicates() {
            return new Choices(onlyNew, false, sheet, skippedColumns);
        }
    }

    /**
     * What a page shows.
     *
     * @param issuedAlready how many rows choosing only the new ones would leave out
     * @param issued whether the result is what was written, and not a preview
     * @param trouble why the last press did not end with all the files written, or null
     * @param needsApproval whether the press writes no file, and has the batch wait
     */
    public record State(
            int version,
            Result<Batch> result,
            Choices choices,
            int issuedAlready,
            boolean issued,
            @Nullable Phrase trouble,
            boolean needsApproval,
            List<NewAccount> newAccounts) {}

    private final String id = UUID.randomUUID().toString();
    private final OrderSettings settings;
    private final Source source;
    private final DraftOrigin origin;
    private Choices choices = Choices.NONE;
    private Set<Integer> rowsNamedAsRepeats = Set.of();
    private int issuedAlready;
    private int version;
    private @Nullable Review review;
    private @Nullable Locale reviewedIn;
    private @Nullable Result<Batch> issued;
    private @Nullable Phrase failure;
    private boolean outdated;
    private boolean retired;
    private boolean discarded;

    Draft(OrderSettings settings, Source source, DraftOrigin origin) {
        this.settings = settings;
        this.source = source;
        this.origin = origin;
    }

    public String id() {
        return id;
    }

    DraftOrigin origin() {
        return origin;
    }

    public boolean isOfATable() {
        return origin.table() != null;
    }

    public boolean isACancellation() {
        return origin.way() == DraftOrigin.Way.CANCELLATION;
    }

    boolean isCorrectedBy(Draft later) {
        return later.origin.marks().contains(id) || !Collections.disjoint(origin.marks(), later.origin.marks());
    }

    /** Returns the rows that were pasted, or the empty text. */
    synchronized String pastedRows() throws IOException {
        return origin.way() == DraftOrigin.Way.PASTED_ROWS && !discarded
                ? Files.readString(requireNonNull(origin.table()))
                : "";
    }

    synchronized boolean isIssued() {
        return issued != null;
    }

    /** Returns the findings for its form, which can be shown also when the review is retired. */
    List<Finding> findings(Locale locale) throws IOException {
        return source.review(settings.issuer(locale)).preview().findings();
    }

    synchronized State state(Locale locale) throws IOException {
        if (issued != null) {
            return new State(
                    version,
                    issued,
                    choices,
                    0,
                    true,
                    null,
                    issued.orElseThrow().waiting() != null,
                    List.of());
        }
        if (discarded) {
            throw Drafts.gone();
        }
        if (retired) {
            throw Problem.of(HttpStatus.GONE, "problem.retired");
        }
        if (review == null || !locale.equals(reviewedIn)) {
            review = reviewIn(locale);
            reviewedIn = locale;
            version++;
        }
        return new State(
                version,
                review.preview(),
                choices,
                issuedAlready,
                false,
                failure != null ? failure : outdated ? DeskMessages.of("review.outdated") : null,
                review.needsApproval(),
                review.newAccounts());
    }

    /** A tick answers the repeats that were named beside it. It lapses when another row has become one. */
    private Review reviewIn(Locale locale) throws IOException {
        Review fresh = source.review(choices.applyTo(settings.issuer(locale)));
        if (choices.duplicates()) {
            Optional<Review> allowed = fresh.allowingDuplicatesIn(rowsNamedAsRepeats);
            choices = allowed.isPresent() ? choices : choices.withoutDuplicates();
            fresh = allowed.orElse(fresh);
        }
        rowsNamedAsRepeats = fresh.repeatedRows();
        issuedAlready =
                isOfATable() && !choices.onlyNew() ? fresh.issuedAlready().size() : 0;
        return fresh;
    }

    synchronized void reviewAgain(Choices answered) {
        choices = answered;
        review = null;
        outdated = false;
    }

    synchronized void issue(String shownVersion) throws IOException {
        Review shown = review;
        if (issued != null) {
            return;
        }
        outdated = true;
        if (shown != null && shownVersion.equals(String.valueOf(version))) {
            // Whatever happens next, this review is spent.
            review = null;
            try {
                Result<Batch> result = shown.issue();
                issued = result.isValid() ? result : null;
                failure = null;
            } catch (IOException e) {
                // It stays for the page, since a double click hides the answer to its first press.
                failure = DeskMessages.of(e);
            }
            if (issued != null) {
                discard();
            }
        }
    }

    /** Frees the memory of a review, which the next visit makes anew. */
    synchronized void rest() {
        review = null;
    }

    /** Ends the review for good, and keeps what was entered, so that it can be corrected. */
    synchronized void retire() {
        review = null;
        retired = true;
    }

    /** Deletes the upload, and tells whether nothing had been issued. */
    synchronized boolean discard() throws IOException {
        review = null;
        Path table = origin.table();
        if (!discarded && table != null) {
            Scratch.delete(requireNonNull(table.getParent()));
        }
        discarded = true;
        return issued == null;
    }
}
