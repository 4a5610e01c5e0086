package kz.esep.desk.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kz.esep.core.model.Language;
import kz.esep.desk.internal.work.Unfinished;
import kz.esep.orders.LedgerException;

/** Where pages are added. Each stands behind the guard, and each change also needs the token. */
public final class Site {
    public interface Showing {
        void answer(Visit visit) throws IOException;
    }

    public interface Changing {
        void answer(Visit visit, Posted form) throws IOException;
    }

    private static final Map<String, String> ASSETS =
            Map.of("desk.css", "text/css", "desk.js", "text/javascript", "icon.svg", "image/svg+xml");

    private final RoutesConfig routes;
    private final Guard guard;
    private final Path uploads;
    private final Supplier<LedgerBadge> badge;

    public Site(RoutesConfig routes, Guard guard, Path uploads, Supplier<LedgerBadge> badge) {
        this.badge = badge;
        this.routes = routes;
        this.guard = guard;
        this.uploads = uploads;
        routes.before(this::admit);
        routes.exception(Exception.class, (failure, context) -> fail(context, failure));
        routes.exception(
                HttpResponseException.class,
                (refusal, context) -> fail(
                        context,
                        refusal.getStatus() == HttpStatus.CONTENT_TOO_LARGE.getCode()
                                ? Posted.tooLarge()
                                : Problem.notFound()));
        ASSETS.forEach((name, type) -> routes.get(
                guard.base() + name,
                context -> context.contentType(type + "; charset=utf-8")
                        .result(requireNonNull(Site.class.getResourceAsStream(name)))));
    }

    public void show(String path, Showing handler) {
        routes.get(guard.base() + path, context -> answer(context, handler));
    }

    public void change(String path, Changing handler) {
        routes.post(
                guard.base() + path,
                context -> answer(context, visit -> {
                    Posted form = Posted.of(context, uploads);
                    if (!guard.isToken(form.field("token"))) {
                        throw Problem.of(HttpStatus.FORBIDDEN, "problem.token");
                    }
                    handler.answer(visit, form);
                }));
    }

    private void admit(Context context) {
        Guard.protect(context);
        if (!guard.admits(context)) {
            // A stranger gets no page of ours, since each has the key in its links.
            String notice = Stream.of(Language.values())
                    .map(DeskMessages.of("problem.stranger")::in)
                    .collect(joining("\n"));
            context.status(HttpStatus.FORBIDDEN)
                    .contentType("text/plain; charset=utf-8")
                    .result(notice.getBytes(UTF_8))
                    .skipRemainingHandlers();
        }
    }

    private void answer(Context context, Showing handler) throws IOException {
        var visit = new Visit(context, guard, badge);
        try {
            handler.answer(visit);
        } catch (Unfinished work) {
            context.status(HttpStatus.ACCEPTED).header("Refresh", "1");
            visit.show("progress", work.progress());
        } catch (OutOfMemoryError e) {
            fail(context, e);
        }
    }

    private void fail(Context context, Throwable failure) {
        if (!guard.admits(context)) {
            context.status(HttpStatus.FORBIDDEN);
            return;
        }
        if (failure instanceof LedgerException refused && refused.needsLogin()) {
            var visit = new Visit(context, guard, badge);
            visit.goTo("login", Map.of("next", visit.page().here()));
            return;
        }
        Problem problem = failure instanceof Problem known
                ? known
                : new Problem(HttpStatus.INTERNAL_SERVER_ERROR, List.of(DeskMessages.of(failure)));
        new Visit(context, guard, badge).show(problem.status(), "problem", problem.reasons());
    }
}
