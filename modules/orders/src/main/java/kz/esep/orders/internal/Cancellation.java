package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Language;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.Severity;
import kz.esep.its.csd.InstructionType;
import kz.esep.its.csd.ItsCsd;
import kz.esep.its.csd.SecuritiesTransfer;
import org.jspecify.annotations.Nullable;

/** Derives the order that cancels a PP61B order. */
public final class Cancellation {
    private Cancellation() {}

    public static Request of(Input order, @Nullable String number, Map<String, String> values, Locale locale)
            throws IOException {
        Result<SecuritiesTransfer> read = ItsCsd.PP61B.withLocale(locale).read(order);
        if (!read.isValid()) {
            return new Request(ItsCsd.PP61B, List.of(), read.findings());
        }
        SecuritiesTransfer original = read.orElseThrow();
        String cancelled = original.getNumber();
        if (original.getInstructionType() == InstructionType.CANCEL) {
            return new Request(
                    ItsCsd.PP61B,
                    List.of(),
                    List.of(OrderMessages.get("cancels-cancellation", cancelled)
                            .toFinding(Severity.ERROR, Language.of(locale))));
        }
        original.withInstructionType(InstructionType.CANCEL)
                .withRelatedReference(cancelled)
                .withRelatedReferenceDate(original.getDate());

        Map<String, String> fields = new HashMap<>(ItsCsd.PP61B.fields(original));
        Numbering numbering = requireNonNull(ItsCsd.PP61B.descriptor().numbering());
        fields.remove(numbering.issued());
        fields.compute(numbering.number(), (name, old) -> number);
        List<Finding> findings = new ArrayList<>(read.findings());
        values.forEach((name, value) -> {
            if (ItsCsd.PP61B.descriptor().singleFields().stream()
                    .anyMatch(field -> field.name().equals(name) && field.changesByDate())) {
                fields.put(name, value);
            } else {
                findings.add(
                        OrderMessages.get("cancel-value.fixed", name).toFinding(Severity.ERROR, Language.of(locale)));
            }
        });
        return new Request(
                ItsCsd.PP61B, List.of(new Proposal(0, fields, Map.of(), Set.of(), cancelled, null)), findings);
    }
}
