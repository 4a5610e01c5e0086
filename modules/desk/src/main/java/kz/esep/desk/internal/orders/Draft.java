package kz.esep.desk.internal.orders;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import kz.esep.core.Result;
import kz.esep.core.model.Phrase;
import kz.esep.desk.internal.web.Words;
import kz.esep.desk.internal.work.Workspace;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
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
    public record Choices(boolean duplicates, String sheet, List<String> skippedColumns) {
        static final Choices NONE = new Choices(false, "", List.of());

        Issuer applyTo(Issuer plain) {
            Issuer issuer = (sheet.isEmpty() ? plain : plain.readingSheet(sheet)).ignoringColumns(skippedColumns);
            return duplicates ? issuer.allowingDuplicates() : issuer;
        }
    }

    /**
     * What a page shows.
     *
     * @param issued whether the result is what was written, and not a preview
     * @param trouble why the last press did not end with all the files written, or null
     */
    public record State(
            int version,
            Result<Batch> result,
            Choices choices,
            boolean issued,
            @Nullable Phrase trouble) {}

    private final String id = UUID.randomUUID().toString();
    private final Office office;
    private final Source source;
    private final String form;
    private final Map<String, String> typed;
    private final @Nullable Path upload;
    private Choices choices = Choices.NONE;
    private int version;
    private @Nullable Review review;
    private @Nullable Locale reviewedIn;
    private @Nullable Result<Batch> issued;
    private @Nullable Phrase failure;
    private boolean outdated;
    private boolean discarded;

    Draft(Office office, Source source, String form, Map<String, String> typed, @Nullable Path upload) {
        this.form = form;
        this.office = office;
        this.source = source;
        this.typed = typed;
        this.upload = upload;
    }

    public String id() {
        return id;
    }

    /** Returns the code of the format whose form it came from, or the empty text. */
    public String form() {
        return form;
    }

    Map<String, String> typed() {
        return typed;
    }

    public boolean isOfATable() {
        return upload != null;
    }

    synchronized State state(Locale locale) throws IOException {
        if (issued != null) {
            return new State(version, issued, choices, true, null);
        }
        if (discarded) {
            throw Drafts.gone();
        }
        if (review == null || !locale.equals(reviewedIn)) {
            review = source.review(choices.applyTo(office.issuer(locale)));
            reviewedIn = locale;
            version++;
        }
        return new State(
                version,
                review.preview(),
                choices,
                false,
                failure != null ? failure : outdated ? Words.of("review.outdated") : null);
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
                failure = Words.of(e);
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

    /** Deletes the upload, and tells whether nothing had been issued. */
    synchronized boolean discard() throws IOException {
        review = null;
        if (!discarded && upload != null) {
            Workspace.delete(upload);
        }
        discarded = true;
        return issued == null;
    }
}
