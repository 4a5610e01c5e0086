package kz.esep.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Language;
import kz.esep.core.spi.Message;
import kz.esep.core.spi.Messages;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that every command takes, and what follows from them. */
final class Session {
    private static final Messages MESSAGES = Messages.beside(Session.class);

    @Option(
            names = "--today",
            paramLabel = "YYYY-MM-DD",
            scope = CommandLine.ScopeType.INHERIT,
            order = 90,
            converter = Day.class,
            description = "Act as if it were this day in Almaty.")
    @Nullable
    LocalDate today;

    @Option(
            names = "--lang",
            paramLabel = "en|ru|kk",
            scope = CommandLine.ScopeType.INHERIT,
            order = 91,
            description = "Language of titles and findings. Default: that of the locale.")
    @Nullable
    Language language;

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            scope = CommandLine.ScopeType.INHERIT,
            order = 92,
            description = "The settings file, for the commands that use a ledger or an archive. See: esep settings")
    @Nullable
    Path settingsFile;

    private final Console console;
    private final Machine machine;
    private final Passwords passwords = new Passwords();
    private @Nullable Places places;

    Session(Console console, Machine machine) {
        this.console = console;
        this.machine = machine;
    }

    static Message message(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }

    Console console() {
        return console;
    }

    Machine machine() {
        return machine;
    }

    Passwords passwords() {
        return passwords;
    }

    /** Reads the settings when first asked, so that a command without places never does. */
    Places places() throws IOException {
        if (places == null) {
            places = new Places(this, Settings.find(settingsFile, machine));
        }
        return places;
    }

    /** The JVM ignores a locale that is not installed, so the variables are asked when it has found none of ours. */
    Language language() {
        if (language != null) {
            return language;
        }
        Language ofJvm = Language.of(Locale.getDefault());
        return ofJvm != Language.EN
                ? ofJvm
                : Stream.of("ESEP_LOCALE", "LC_ALL", "LC_MESSAGES", "LANG")
                        .map(name -> machine.environment().getOrDefault(name, ""))
                        .filter(value -> !value.isEmpty())
                        .findFirst()
                        .map(value -> Language.of(Locale.forLanguageTag(value.split("[_.@-]", -1)[0])))
                        .orElse(Language.EN);
    }

    Locale locale() {
        return Locale.forLanguageTag(language().tag());
    }

    Clock clock() {
        return today == null ? Clock.systemUTC() : new DayClock(today, ZoneOffset.UTC);
    }

    Formats formats() {
        return Formats.installed().withClock(clock()).withLocale(locale());
    }

    Issuer issuer(Ledger ledger, @Nullable Path folder) {
        Issuer issuer = (folder == null ? Issuer.of(ledger) : Issuer.of(ledger, folder)).withLocale(locale());
        return today == null ? issuer : issuer.actingOn(today);
    }

    /** Returns the format of orders with this code. */
    Format<?> orderFormat(String id) {
        Predicate<Format<?>> isOrder = format -> format.descriptor().numbering() != null;
        return formats()
                .find(id)
                .filter(isOrder)
                .orElseThrow(() -> new WrongCall(
                        "not-an-order",
                        id,
                        formats().all().stream()
                                .filter(isOrder)
                                .map(format -> format.id().toLowerCase(Locale.ROOT))
                                .collect(joining(", "))));
    }

    String say(String key, Object... arguments) {
        return message(key, arguments).in(language());
    }

    /** Spells a moment in this computer's zone, with its offset. */
    static String time(Instant moment) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ssxxx", Locale.ROOT)
                .format(moment.atZone(ZoneId.systemDefault()));
    }

    List<String> headings(String... keys) {
        return Stream.of(keys).map(key -> say("heading." + key)).toList();
    }

    /** Prints findings to standard error, as every command but validate does. */
    void report(Source source, List<Finding> findings) {
        findings.forEach(finding -> console.printError(source.label() + ":" + finding));
    }

    static final class Day implements CommandLine.ITypeConverter<LocalDate> {
        @Override
        public LocalDate convert(String text) {
            try {
                return LocalDate.parse(text);
            } catch (DateTimeParseException e) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not a day like 2024-06-14");
            }
        }
    }
}
