package kz.esep.desk.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import kz.esep.archive.ArchivedReport;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import kz.esep.export.support.Display;

/**
 * What every template needs.
 *
 * @param base the start of every address
 * @param here this page's address after the base, without its query
 * @param query its parameters
 * @param badge asked only when a page is shown, since it may go to a server
 */
public record Page(
        Language language,
        String base,
        String token,
        String here,
        Map<String, String> query,
        Supplier<LedgerBadge> badge) {
    public String say(String key, Object... arguments) {
        return in(DeskMessages.of(key, arguments));
    }

    public String in(Phrase phrase) {
        return phrase.in(language);
    }

    public Display display() {
        return new Display(language);
    }

    public Locale locale() {
        return Locale.forLanguageTag(language.tag());
    }

    /** Returns a number with its thousands grouped. */
    public Phrase count(long number) {
        return any -> display().amount(String.valueOf(number));
    }

    public String day(LocalDate day) {
        return display().date(day.toString());
    }

    /** Spells a moment in this computer's zone. */
    public String time(Instant moment) {
        return display()
                .date(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                        LocalDateTime.ofInstant(moment.truncatedTo(ChronoUnit.SECONDS), ZoneId.systemDefault())));
    }

    /** Spells a day or a month in words. */
    public String inWords(TemporalAccessor time, DateTimeFormatter form) {
        return form.withLocale(locale()).format(time);
    }

    public String amount(BigDecimal amount) {
        return display().amount(amount.toPlainString());
    }

    /** Names a report as the archive's remarks do, since two may have one name. */
    public static Phrase label(ArchivedReport report) {
        return any -> "#" + report.id() + " " + Message.excerpt(report.name());
    }

    public String parameter(String name) {
        return query.getOrDefault(name, "");
    }

    public String link(String to) {
        return base + to;
    }

    public String link(LocalDate day) {
        return link(Addresses.of(day));
    }

    public String link(ArchivedReport report) {
        return link(Addresses.of(report));
    }

    public String link(String to, Map<String, String> parameters) {
        return link(to)
                + new TreeMap<>(parameters)
                        .entrySet().stream()
                                .filter(each -> !each.getValue().isEmpty())
                                .map(each -> URLEncoder.encode(each.getKey(), UTF_8) + "="
                                        + URLEncoder.encode(each.getValue(), UTF_8))
                                .collect(joining("&", "?", ""))
                                .replaceFirst("\\?$", "");
    }

    /** Returns this page's address with one parameter changed. */
    public String with(String name, Object value) {
        return with(Map.of(name, String.valueOf(value)));
    }

    public String with(Map<String, String> changes) {
        Map<String, String> changed = new HashMap<>(query);
        changed.putAll(changes);
        return link(here, changed);
    }
}
