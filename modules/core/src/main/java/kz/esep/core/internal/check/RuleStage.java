package kz.esep.core.internal.check;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kz.esep.core.internal.Findings;
import kz.esep.core.internal.Purpose;
import kz.esep.core.internal.ReadNode;
import kz.esep.core.internal.value.IsoTime;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Rule;
import kz.esep.core.spi.Adapters;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.Message;
import kz.esep.core.spi.Scope;
import org.jspecify.annotations.Nullable;

/** Runs a node's generated rules. A rule that needs a value which already has a finding stays silent. */
final class RuleStage implements Scope {
    private final Descriptor format;
    private final Clock clock;
    private final boolean sending;
    private final Findings findings;
    private @Nullable LocalDate today;
    private @Nullable ReadNode node;
    private boolean undecided;

    RuleStage(Descriptor format, Clock clock, Purpose purpose, Findings findings) {
        this.format = format;
        this.clock = clock;
        this.sending = purpose.checksSending();
        this.findings = findings;
    }

    void check(ReadNode checked) {
        node = checked;
        List<Check> checks = checked.plan().checks();
        for (int i = 0; i < checks.size(); i++) {
            Check check = checks.get(i);
            Rule rule = checked.block().rules().get(check.index());
            undecided = false;
            if ((sending || !rule.sending()) && !check.test().test(this) && !undecided) {
                report(checked, rule, check);
            }
        }
    }

    @Override
    public @Nullable String text(int up, String field) {
        ReadNode owner = requireNonNull(node);
        for (int i = 0; i < up; i++) {
            owner = requireNonNull(owner.parent());
        }
        int index = owner.plan().indexOf(field);
        String text = owner.text(index);
        if (owner.isFlagged(index) || (text == null && owner.plan().field(index).required())) {
            undecided = true;
            return null;
        }
        return Adapters.absentIfEmpty(text);
    }

    @Override
    public @Nullable BigDecimal number(int up, String field) {
        String text = text(up, field);
        return text == null ? null : new BigDecimal(text);
    }

    @Override
    public @Nullable LocalDate date(int up, String field) {
        String text = text(up, field);
        return text == null ? null : IsoTime.date(text);
    }

    @Override
    public @Nullable LocalTime time(int up, String field) {
        String text = text(up, field);
        return text == null ? null : LocalTime.parse(text);
    }

    @Override
    public LocalDate today() {
        if (today == null) {
            today = format.today(clock);
        }
        return today;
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
        int field = failed.plan().indexOf(rule.field());
        findings.add(failed.notice(rule.id(), rule.severity(), message, field, failed.text(field)));
    }

    private static String show(@Nullable Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, "—");
    }
}
