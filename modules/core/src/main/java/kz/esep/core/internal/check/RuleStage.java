package kz.esep.core.internal.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.Findings;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.plan.Members;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.Message;
import kz.esep.core.spi.Scope;
import kz.esep.core.support.Texts;
import kz.esep.core.table.PlacedNode;
import org.jspecify.annotations.Nullable;

/** Runs a node's generated rules. A rule that needs a value which already has a finding stays silent. */
final class RuleStage implements Scope {
    private final Descriptor format;
    private final Clock clock;
    private final boolean sending;
    private final @Nullable DocumentDay day;
    private final Findings findings;
    private @Nullable LocalDate today;
    private @Nullable ReadNode node;
    private boolean undecided;

    /** The totals of the open blocks, outermost first, and those of the running rule among them. */
    private final List<RunningTotal> totals = new ArrayList<>();

    private List<RunningTotal.Part> ownTotals = List.of();

    RuleStage(Descriptor format, Clock clock, Purpose purpose, @Nullable DocumentDay day, Findings findings) {
        this.day = day;
        this.format = format;
        this.clock = clock;
        this.sending = purpose.checksSending();
        this.findings = findings;
    }

    void open(ReadNode opened) {
        List<Check> checks = opened.place().checks();
        for (int i = 0; i < checks.size(); i++) {
            List<Check.Tally> tallies = checks.get(i).tallies();
            for (int j = 0; j < tallies.size(); j++) {
                totals.add(new RunningTotal(opened, checks.get(i), tallies.get(j), this::evaluate));
            }
        }
        check(opened, Check.Moment.OPEN);
    }

    @SuppressWarnings("ReferenceEquality") // A node is one occurrence.
    void close(ReadNode closed) {
        check(closed, Check.Moment.CLOSE);
        if (!totals.isEmpty()) {
            totals.removeIf(total -> total.owner == closed);
            totals.forEach(total -> total.add(closed));
        }
    }

    void checkWaiting(PlacedNode record) {
        record.withSingles(single -> check((ReadNode) single, Check.Moment.END));
    }

    private RunningTotal.Part evaluate(ReadNode at, Function<Scope, @Nullable BigDecimal> expression) {
        node = at;
        undecided = false;
        BigDecimal value = requireNonNullElse(expression.apply(this), BigDecimal.ZERO);
        return new RunningTotal.Part(value, undecided);
    }

    @Override
    public BigDecimal tally(int index) {
        undecided |= ownTotals.get(index).undecided();
        return ownTotals.get(index).sum();
    }

    @SuppressWarnings("ReferenceEquality") // A node is one occurrence.
    private void check(ReadNode checked, Check.Moment moment) {
        List<Check> checks = checked.place().checks();
        for (int i = 0; i < checks.size(); i++) {
            Check check = checks.get(i);
            if (check.moment() == moment) {
                Rule rule = checked.block().rules().get(check.index());
                if (!check.tallies().isEmpty()) {
                    ownTotals = totals.stream()
                            .filter(total -> total.owner == checked && total.check == check)
                            .map(RunningTotal::finish)
                            .toList();
                }
                node = checked;
                undecided = false;
                boolean broken = (sending || !rule.sending()) && !check.test().test(this);
                if (broken && !undecided) {
                    report(checked, rule, check);
                } else if (undecided && !check.tallies().isEmpty() && !findings.hasErrors()) {
                    // The file may yet pass, and would then be taken to add up.
                    findings.add(checked.notice(Severity.WARNING, CoreMessages.get("not-checked", rule.id()), null));
                }
            }
        }
    }

    @Override
    public @Nullable String text(int up, String field) {
        ReadNode from = requireNonNull(node);
        for (int i = 0; i < up; i++) {
            from = requireNonNull(from.parent());
        }
        int index = from.place().members().fieldIndex(field);
        if (index != Members.NONE) {
            return valueOf(from, index, from.place().field(index).required());
        }
        FieldNames.Match route = from.place().route(field).orElseThrow();
        ReadNode owner = from.follow(route);
        if (owner == null) {
            undecided |= route.isRequired();
            return null;
        }
        return valueOf(owner, route.index(), route.field().required());
    }

    @Override
    public @Nullable BigDecimal number(int up, String field) {
        String text = text(up, field);
        return text == null ? null : new BigDecimal(text);
    }

    @Override
    public @Nullable LocalDate date(int up, String field) {
        String text = text(up, field);
        return text == null ? null : (LocalDate) Kind.DATE.parse(text);
    }

    @Override
    public @Nullable LocalTime time(int up, String field) {
        String text = text(up, field);
        return text == null ? null : (LocalTime) Kind.TIME.parse(text);
    }

    @Override
    public LocalDate today() {
        if (today == null) {
            today = format.today(clock);
        }
        return today;
    }

    private @Nullable String valueOf(ReadNode owner, int field, boolean required) {
        if (owner.isFlagged(field) || (required && owner.text(field) == null)) {
            undecided = true;
            return null;
        }
        String value = owner.value(field);
        return value != null && owner.place().field(field).type().isBoolean()
                ? String.valueOf(Texts.isTrue(value))
                : value;
    }

    private void report(ReadNode failed, Rule rule, Check check) {
        Map<String, String> shown = new HashMap<>();
        check.placeholders().forEach((expression, value) -> shown.put(expression, show(value.apply(this))));
        Phrase message = language -> {
            String text = rule.message().in(language);
            for (Map.Entry<String, String> placeholder : shown.entrySet()) {
                text = text.replace("{" + placeholder.getKey() + "}", Message.excerpt(placeholder.getValue()));
            }
            return text;
        };
        FieldNames.Match route = failed.place().route(rule.field()).orElseThrow();
        ReadNode owner = failed.follow(route);
        Notice notice = owner != null
                ? owner.notice(rule.id(), rule.severity(), message, route.index(), owner.text(route.index()))
                : Notice.ofField(
                                rule.id(),
                                rule.severity(),
                                message,
                                failed.place().path(),
                                route.field(),
                                null)
                        .at(failed.line(), failed.column());
        if (rule.validity().isLimited()) {
            requireNonNull(day).reportWithin(rule.validity(), date -> notice);
        } else {
            findings.add(notice);
        }
    }

    private static String show(@Nullable Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, "—");
    }
}
