package kz.esep.desk.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kz.esep.core.model.Language;
import org.jspecify.annotations.Nullable;

/** One request that was let in, and the ways to answer it. */
public final class Visit {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Visit.class.getClassLoader(), "kz.esep.desk.internal.templates");
    private static final String LANGUAGE = "lang";
    private static final String COOKIE = "esep-language";

    private final Context context;
    private final Page page;

    Visit(Context context, Guard guard, Supplier<LedgerBadge> badge) {
        this.context = context;
        Map<String, String> query = new HashMap<>();
        context.queryParamMap()
                .forEach((name, values) -> values.stream().findFirst().ifPresent(value -> query.put(name, value)));
        Optional<Language> chosen = language(query.remove(LANGUAGE));
        chosen.ifPresent(language -> context.header(
                "Set-Cookie", COOKIE + "=" + language.tag() + "; Path=/; Max-Age=31536000; SameSite=Strict; HttpOnly"));
        String here = context.method().name().equals("GET") && context.path().startsWith(guard.base())
                ? context.path().substring(guard.base().length())
                : "";
        this.page = new Page(
                chosen.or(() -> language(context.cookie(COOKIE))).orElseGet(() -> ofTheBrowser(context)),
                guard.base(),
                guard.token(),
                here,
                query,
                badge);
    }

    public Page page() {
        return page;
    }

    public String path() {
        return context.path();
    }

    public String part(String name) {
        return context.pathParam(name);
    }

    /** Returns the number in the address. */
    public long id() {
        if (!part("id").matches("\\d{1,18}")) {
            throw Problem.notFound();
        }
        return Long.parseLong(part("id"));
    }

    public void show(String template, Object view) {
        var html = new StringOutput();
        TEMPLATES.render(template + ".jte", Map.of("page", page, "view", view), html);
        context.contentType("text/html; charset=utf-8").result(html.toString().getBytes(UTF_8));
    }

    public void show(HttpStatus status, String template, Object view) {
        context.status(status);
        show(template, view);
    }

    public void showText(String text) {
        context.contentType("text/plain; charset=utf-8").result(text.getBytes(UTF_8));
    }

    /** Every change ends here, so that reloading or going back never sends a form again. */
    public void goTo(String address) {
        goTo(address, Map.of());
    }

    public void goTo(String address, Map<String, String> parameters) {
        context.redirect(page.link(address, parameters), HttpStatus.SEE_OTHER);
    }

    public void download(String name, InputStream content) {
        context.header("Content-Disposition", "attachment" + named(name))
                .contentType("application/octet-stream")
                .result(content);
    }

    /** The browser's PDF viewer needs these two allowances. */
    public void showPdf(String name, byte[] content) {
        context.header(
                        "Content-Security-Policy",
                        "default-src 'none'; object-src 'self'; style-src 'unsafe-inline'; frame-ancestors 'none'")
                .header("Content-Disposition", "inline" + named(name))
                .contentType("application/pdf")
                .result(content);
    }

    /** Has the browser go to an address after it has shown this page. */
    public void thenOpen(String link) {
        context.header("Refresh", "0; url=" + link);
    }

    private static String named(String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}._ -]", "_");
        return "; filename=\"" + safe.replaceAll("[^ -~]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(safe, UTF_8).replace("+", "%20");
    }

    private static Optional<Language> language(@Nullable String tag) {
        return Stream.of(Language.values())
                .filter(language -> language.tag().equals(tag))
                .findFirst();
    }

    private static Language ofTheBrowser(Context context) {
        return Collections.list(context.req().getLocales()).stream()
                .flatMap(locale -> language(locale.getLanguage()).stream())
                .findFirst()
                .orElse(Language.EN);
    }
}
