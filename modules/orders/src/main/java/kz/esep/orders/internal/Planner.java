package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Rendered;
import kz.esep.core.Result;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;

/** Completes, numbers and checks a batch against the ledger and the output folder. It changes neither. */
final class Planner {
    private final Format<?> format;
    private final Descriptor descriptor;
    private final List<Field> fields;
    private final Field numberField;
    private final Database ledger;
    private final Path folder;
    private final IssueOptions options;
    private final LocalDateTime now;
    private final List<Finding> findings;
    private final Map<Series, Counter> counters = new HashMap<>();
    private final Map<String, Integer> rowsByFingerprint = new HashMap<>();
    private final Set<Integer> rowsWithUsedNumbers = new HashSet<>();
    private final Set<String> fileNames = new HashSet<>();

    Planner(Format<?> format, Database ledger, Path folder, IssueOptions options, List<Finding> findings) {
        this.descriptor = format.descriptor();
        this.fields = descriptor.singleFields();
        this.now = descriptor.now(options.clock()).truncatedTo(ChronoUnit.SECONDS);
        // One instant for the whole batch, so that midnight cannot fall inside it.
        ZoneId zone = ZoneId.of(descriptor.zone());
        this.format = format.withLocale(options.locale())
                .withClock(Clock.fixed(now.atZone(zone).toInstant(), zone));
        this.numberField = fields.stream()
                .filter(field -> field.name().equals(numbering().number()))
                .findFirst()
                .orElseThrow();
        this.ledger = ledger;
        this.folder = folder;
        this.options = options;
        this.findings = findings;
    }

    LocalDate today() {
        return now.toLocalDate();
    }

    List<Planned> plan(List<Proposal> proposals) throws IOException {
        // Given numbers are reserved first, so that no automatic one takes what a later row asks for.
        for (Proposal proposal : proposals) {
            addDefaults(proposal);
            reserveGivenNumber(proposal);
        }
        List<Planned> planned = new ArrayList<>();
        for (Proposal proposal : proposals) {
            if (!proposal.fields().containsKey(numberField.name())) {
                assignNumber(proposal);
            }
            Result<Rendered> rendered = format.compose(proposal.fields());
            rendered.findings().stream()
                    .map(finding -> OrderFields.named(descriptor, finding))
                    .filter(finding ->
                            finding.field() == null || !proposal.unread().contains(finding.field()))
                    .forEach(finding -> findings.add(proposal.locate(finding, options.language())));
            if (rendered.isValid() && proposal.unread().isEmpty()) {
                Planned order = Planned.of(descriptor, rendered.orElseThrow());
                checkFileName(proposal, order);
                checkDuplicate(proposal, order);
                planned.add(order);
            }
        }
        return planned;
    }

    private void addDefaults(Proposal proposal) {
        for (Field field : fields) {
            if (field.name().equals(numbering().issued())) {
                proposal.fields()
                        .putIfAbsent(
                                field.name(),
                                field.type().kind() == Kind.DATE
                                        ? today().toString()
                                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(now));
            } else if (field.defaultValue() != null
                    && !proposal.unread().contains(field.name())
                    && OrderFields.hasItsBlock(
                            descriptor, field, proposal.fields().keySet())) {
                proposal.fields().putIfAbsent(field.name(), field.defaultValue());
            }
        }
    }

    private void reserveGivenNumber(Proposal proposal) throws IOException {
        String number = proposal.fields().get(numberField.name());
        Series series = Series.of(descriptor, proposal.fields());
        if (number != null && !counter(series).take(number.strip())) {
            rowsWithUsedNumbers.add(proposal.row());
            Message message = ledger.withNumber(series, number.strip())
                    .map(used -> Say.that("number-used", used.fileName(), used.day()))
                    .orElse(Say.that("number-used.twice"));
            findings.add(proposal.finding(Severity.ERROR, message, numberField, number, options.language()));
        }
    }

    private void assignNumber(Proposal proposal) throws IOException {
        Map<String, String> fields = proposal.fields();
        Counter counter = counter(Series.of(descriptor, fields));
        boolean unknownFirm = counter.isEmpty();
        if (proposal.follows() != null) {
            counter.take(proposal.follows());
        }
        boolean numberedName = descriptor.fileName().fields().contains(numberField.name());
        String number = counter.next(candidate -> !numberedName
                || isFree(descriptor
                        .fileName()
                        .fill(name -> name.equals(numberField.name()) ? candidate : fields.getOrDefault(name, ""))));
        fields.put(numberField.name(), number);
        if (unknownFirm && proposal.unread().isEmpty()) {
            findings.add(proposal.finding(
                    Severity.WARNING, Say.that("first-number"), numberField, number, options.language()));
        }
    }

    private void checkFileName(Proposal proposal, Planned order) {
        String name = order.file().fileName();
        if (!isFree(name) && !rowsWithUsedNumbers.contains(proposal.row())) {
            findings.add(
                    proposal.finding(Severity.ERROR, Say.that("file-exists", name), null, null, options.language()));
        }
        fileNames.add(name.toUpperCase(Locale.ROOT));
    }

    private void checkDuplicate(Proposal proposal, Planned order) throws IOException {
        Integer twin = rowsByFingerprint.putIfAbsent(order.fingerprint(), proposal.row());
        Optional<Message> same = twin != null
                ? Optional.of(Say.that("duplicate.row", twin))
                : ledger.withFingerprint(descriptor.id(), today(), order.fingerprint())
                        .map(issued -> Say.that("duplicate.issued", issued.fileName()));
        same.map(what -> options.duplicates() ? what : Say.that("duplicate", what))
                .ifPresent(message -> findings.add(proposal.finding(
                        options.duplicates() ? Severity.WARNING : Severity.ERROR,
                        message,
                        null,
                        null,
                        options.language())));
    }

    private boolean isFree(String name) {
        try {
            return !fileNames.contains(name.toUpperCase(Locale.ROOT))
                    && !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
        } catch (InvalidPathException madeOfAWrongValue) {
            return true;
        }
    }

    private Counter counter(Series series) throws IOException {
        Counter counter = counters.get(series);
        if (counter == null) {
            counter = new Counter(numberField, series);
            ledger.numbers(series).forEach(counter::take);
            counters.put(series, counter);
        }
        return counter;
    }

    private Numbering numbering() {
        return requireNonNull(descriptor.numbering());
    }
}
