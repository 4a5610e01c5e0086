package kz.esep.desk.internal.web;

import io.javalin.http.HttpStatus;
import java.util.List;
import kz.esep.core.Finding;
import kz.esep.core.model.Phrase;

/** Ends a request with a page that says why. */
public final class Problem extends RuntimeException {
    private final HttpStatus status;
    private final transient List<Phrase> reasons;

    public Problem(HttpStatus status, List<Phrase> reasons) {
        super(null, null, false, false);
        this.status = status;
        this.reasons = reasons;
    }

    public static Problem of(HttpStatus status, String key, Object... arguments) {
        return new Problem(status, List.of(DeskMessages.of(key, arguments)));
    }

    public static Problem notFound() {
        return of(HttpStatus.NOT_FOUND, "problem.missing");
    }

    /** Returns the refusal of work that has these findings. */
    public static Problem of(List<Finding> findings) {
        return new Problem(
                HttpStatus.UNPROCESSABLE_CONTENT,
                findings.stream()
                        .filter(Finding::isError)
                        .map(DeskMessages::phrase)
                        .toList());
    }

    HttpStatus status() {
        return status;
    }

    List<Phrase> reasons() {
        return reasons;
    }
}
