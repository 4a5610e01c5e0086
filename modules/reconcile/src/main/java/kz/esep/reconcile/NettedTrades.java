package kz.esep.reconcile;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import kz.esep.core.Row;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import kz.esep.kase.clearing.CntCurrency;
import kz.esep.kase.clearing.CntFirm;
import kz.esep.kase.clearing.CntSecurity;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.kase.clearing.Settlement;
import kz.esep.kase.clearing.Trade;
import org.jspecify.annotations.Nullable;

/** Nets the trades of a CNT report that settled in one session, and compares them with that session's positions. */
final class NettedTrades {
    private final Positions positions;
    private final Map<Holding, BigDecimal> nets = new HashMap<>();
    private final SortedSet<String> firms = new TreeSet<>();
    private final SortedSet<LocalDate> days = new TreeSet<>();
    private final SortedSet<Integer> sessionsOfTheDay = new TreeSet<>();
    private boolean settlesHere;
    private boolean settlesElsewhere;
    private @Nullable String unknownSide;
    private long netted;
    private long leftOut;
    private final SortedMap<String, BigDecimal> amountsLeftOut = new TreeMap<>();
    private long split;
    private int firstSplitLine;

    private NettedTrades(Positions positions) {
        this.positions = positions;
    }

    static Optional<Comparison> compare(
            ReconcileInput trades, ReconcileInput ofPositions, Positions positions, Language language)
            throws IOException {
        var netting = new NettedTrades(positions);
        boolean valid =
                trades.stream(KaseClearing.CNT, Set.of(CntFirm.class, Trade.class, Settlement.class), netting::accept);
        if (!valid) {
            return Optional.empty();
        }
        trades.checkNothingSkipped();
        ofPositions.checkNothingSkipped();
        return Optional.of(netting.comparison(language));
    }

    /** Takes each block as it closes, so a trade comes once, after all its settlements. */
    private void accept(Row row) {
        row.find(Settlement.class)
                .ifPresentOrElse(this::note, () -> row.find(Trade.class).ifPresent(trade -> add(trade, row)));
        firms.add(row.get(CntFirm.class).getCode());
    }

    private void note(Settlement settlement) {
        days.add(settlement.getDate());
        boolean sameDay = settlement.getDate().equals(positions.day());
        if (sameDay) {
            sessionsOfTheDay.add(settlement.getSessionNo());
        }
        boolean here = sameDay && settlement.getSessionNo() == positions.kind().session();
        settlesHere |= here;
        settlesElsewhere |= !here;
    }

    private void add(Trade trade, Row row) {
        String currency = row.get(CntCurrency.class).getCurrencyId();
        if (settlesHere) {
            netted++;
            if (settlesElsewhere && split++ == 0) {
                firstSplitLine = row.line();
            }
            BigDecimal bought = switch (trade.getSide()) {
                case BUY -> BigDecimal.ONE;
                case SELL -> BigDecimal.ONE.negate();
                default -> {
                    unknownSide = trade.getSideText();
                    yield BigDecimal.ZERO;
                }
            };
            CntFirm firm = row.get(CntFirm.class);
            CntSecurity security = row.get(CntSecurity.class);
            var cash = new Holding(firm.getCode(), firm.getTradeAccountId(), "", currency, Holding.CASH);
            Holding paper = cash.ofSecurity(security.getSecurityId(), security.getIsin());
            nets.merge(cash, trade.getAmount().multiply(bought).negate(), BigDecimal::add);
            nets.merge(paper, trade.getQuantity().multiply(bought), BigDecimal::add);
        } else {
            leftOut++;
            amountsLeftOut.merge(currency, trade.getAmount(), BigDecimal::add);
        }
        settlesHere = false;
        settlesElsewhere = false;
    }

    private Comparison comparison(Language language) {
        positions.checkFirms(firms);
        if (unknownSide != null) {
            throw ReconcileMessages.mismatch("code", unknownSide);
        } else if (!days.isEmpty() && !days.contains(positions.day())) {
            throw ReconcileMessages.mismatch("days", list(days), positions.day());
        } else if (split > 0) {
            throw ReconcileMessages.cannotTell("split", split, firstSplitLine);
        } else if (!days.isEmpty() && netted == 0 && !positions.isEmpty()) {
            throw ReconcileMessages.mismatch(
                    "sessions", list(sessionsOfTheDay), positions.kind().session());
        }
        List<Holding> holdings = Positions.union(nets, positions.byTradeAccount());
        List<Difference> differences = holdings.stream()
                .flatMap(holding -> {
                    BigDecimal traded = nets.getOrDefault(holding, BigDecimal.ZERO);
                    Balance stated = positions.byTradeAccount().getOrDefault(holding, Balance.ZERO);
                    return holding.differ(Balance.NET, traded, stated.netAgainst(traded), language);
                })
                .toList();
        Phrase amounts = any -> amountsLeftOut.entrySet().stream()
                .map(sum -> sum.getValue().toPlainString() + " " + sum.getKey())
                .collect(joining(", "));
        List<Message> notes = new ArrayList<>(List.of(
                ReconcileMessages.get("note.positions", holdings.size()),
                ReconcileMessages.get(
                        "note.netted", netted, positions.day(), positions.kind().session(), leftOut)));
        if (leftOut > 0) {
            notes.add(ReconcileMessages.get("note.left-out", amounts));
        }
        if (!differences.isEmpty()) {
            notes.add(ReconcileMessages.get("note.income-and-fees"));
        }
        return new Comparison(
                Comparison.Pair.TRADES_AND_POSITIONS,
                KaseClearing.CNT.id(),
                positions.kind().format().id(),
                differences,
                notes.stream().map(note -> note.in(language)).toList(),
                new Coverage(holdings.size(), netted, leftOut, amountsLeftOut));
    }

    private static String list(Set<?> values) {
        return values.stream().map(String::valueOf).collect(joining(", "));
    }
}
