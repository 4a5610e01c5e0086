package kz.esep.reconcile;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import kz.esep.core.Input;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.spi.Refusal;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.kase.clearing.MarginCall;
import kz.esep.kase.clearing.MrcAccount;
import kz.esep.kase.clearing.MrcFirm;
import kz.esep.kase.clearing.MrcReport;
import kz.esep.kase.clearing.TntReport;

/**
 * What one report asks of a member on its day: the nets of a TNT, or the margin calls of an MRC.
 *
 * @param day the report's date
 * @param session a TNT's settlement session, or 0
 * @param preliminary whether the session's final report replaces this one
 * @param certain false if the report has a block or code that is unknown, or a net that is not its claim less its obligation
 * @param lines the amounts that are not zero, margin calls and obligations first
 */
public record Dues(LocalDate day, int session, boolean preliminary, boolean certain, List<Dues.Line> lines) {
    /** What is to be done with an amount. */
    public enum Kind {
        /** Collateral is to be added. */
        MARGIN_CALL,
        /** Cash is to be paid. */
        PAY,
        /** Securities are to be delivered. */
        DELIVER,
        /** Cash or securities will arrive. */
        RECEIVE
    }

    /**
     * One amount.
     *
     * @param unit the currency, the security's code and ISIN, or the title of a margin call's field
     */
    public record Line(Kind kind, String firm, String account, String unit, BigDecimal amount) {}

    /** Copies the lines. */
    public Dues {
        lines = lines.stream().sorted(Comparator.comparing(Line::kind)).toList();
    }

    /** Tells whether the documents of a format have dues. */
    public static boolean areIn(Descriptor format) {
        return TntKind.of(format.id()).isPresent() || format.id().equals(KaseClearing.MRC.id());
    }

    /** Returns a document's dues, or nothing if it has an error or is of another format. */
    public static Optional<Dues> of(Input report, Locale locale) throws IOException {
        try (ReconcileInput operand = ReconcileInput.of(report, locale)) {
            if (operand.is(KaseClearing.MRC)) {
                return operand.read(KaseClearing.MRC).map(calls -> ofCalls(calls, operand, Language.of(locale)));
            }
            TntKind kind = TntKind.of(operand.id()).orElse(null);
            return kind == null
                    ? Optional.empty()
                    : operand.read(kind.format()).map(nets -> ofNets(kind, nets, operand));
        }
    }

    /**
     * Returns the reports that stand on each day, the latest day first, and within it by session. A final TNT replaces
     * its session's preliminary one, if it has dues of all the same firms. Reports are never added to each other, since
     * two of them may be versions of one.
     */
    public static <T> SortedMap<LocalDate, List<T>> byDay(List<T> reports, Function<T, Dues> dues) {
        return reports.stream()
                .filter(report -> reports.stream().map(dues).noneMatch(dues.apply(report)::isReplacedBy))
                .sorted(Comparator.comparing(dues.andThen(Dues::session)))
                .collect(groupingBy(dues.andThen(Dues::day), () -> new TreeMap<>(Comparator.reverseOrder()), toList()));
    }

    private boolean isReplacedBy(Dues last) {
        return preliminary
                && !last.preliminary
                && session == last.session
                && day.equals(last.day)
                && last.firms().containsAll(firms());
    }

    private Set<String> firms() {
        return lines.stream().map(Line::firm).collect(toSet());
    }

    private static Dues ofCalls(MrcReport report, ReconcileInput operand, Language language) {
        String unit = GeneratedFields.of(KaseClearing.MRC, MarginCall.class, MarginCall.Fields.AMOUNT)
                .title()
                .in(language);
        List<Line> lines = new ArrayList<>();
        for (MrcFirm firm : report.getFirms()) {
            for (MrcAccount account : firm.getAccounts()) {
                account.getMarginCalls().stream()
                        .filter(call -> call.getAmount().signum() != 0)
                        .forEach(call -> lines.add(new Line(
                                Kind.MARGIN_CALL, firm.getCode(), account.getBankAccountId(), unit, call.getAmount())));
            }
        }
        return new Dues(
                report.getTradeDate().toLocalDate(), 0, false, operand.skipped().isEmpty(), lines);
    }

    private static Dues ofNets(TntKind kind, TntReport report, ReconcileInput operand) {
        List<Line> lines = new ArrayList<>();
        boolean certain = operand.skipped().isEmpty();
        try {
            for (Map.Entry<Holding, Balance> position :
                    new Positions(kind, report).byAllAccounts().entrySet()) {
                certain &= position.getValue().addsUp();
                lines.add(line(position.getKey(), position.getValue()));
            }
        } catch (Refusal unknownKindOfPosition) {
            certain = false;
        }
        lines.removeIf(line -> line.amount().signum() == 0);
        return new Dues(report.getTradeDate().toLocalDate(), kind.session(), !kind.isFinal(), certain, lines);
    }

    private static Line line(Holding holding, Balance balance) {
        BigDecimal net = balance.credit().subtract(balance.debit());
        boolean cash = holding.security().equals(Holding.CASH);
        Kind kind = net.signum() > 0 ? Kind.RECEIVE : cash ? Kind.PAY : Kind.DELIVER;
        BigDecimal amount =
                cash ? net.abs() : new BigDecimal(net.abs().stripTrailingZeros().toPlainString());
        String unit = cash ? holding.currency() : holding.security();
        return new Line(kind, holding.firm(), holding.account(), unit, amount);
    }
}
