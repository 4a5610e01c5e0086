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
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import kz.esep.core.Row;
import kz.esep.core.model.Language;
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
    private long split;

    private NettedTrades(Positions positions) {
        this.positions = positions;
    }

    static Optional<Comparison> compare(Operand trades, Positions positions, Language language) throws IOException {
        var netting = new NettedTrades(positions);
        boolean valid =
                trades.stream(KaseClearing.CNT, Set.of(CntFirm.class, Trade.class, Settlement.class), netting::accept);
        return valid ? Optional.of(netting.comparison(language)) : Optional.empty();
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
        if (settlesHere) {
            netted++;
            split += settlesElsewhere ? 1 : 0;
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
            Function<String, Holding> in = what -> new Holding(
                    firm.getCode(),
                    firm.getTradeAccountId(),
                    row.get(CntCurrency.class).getCurrencyId(),
                    what);
            nets.merge(
                    in.apply(Holding.CASH), trade.getAmount().multiply(bought).negate(), BigDecimal::add);
            nets.merge(
                    in.apply(Holding.paper(security.getSecurityId(), security.getIsin())),
                    trade.getQuantity().multiply(bought),
                    BigDecimal::add);
        } else {
            leftOut++;
        }
        settlesHere = false;
        settlesElsewhere = false;
    }

    private Comparison comparison(Language language) {
        positions.checkFirms(firms);
        if (unknownSide != null) {
            throw Say.mismatch("code", unknownSide);
        } else if (!days.isEmpty() && !days.contains(positions.day())) {
            throw Say.mismatch("days", list(days), positions.day());
        } else if (!days.isEmpty() && netted == 0) {
            throw Say.mismatch(
                    "sessions", list(sessionsOfTheDay), positions.kind().session());
        }
        List<Difference> differences = Positions.union(
                        nets.keySet(), positions.byTradeAccount().keySet())
                .flatMap(holding -> {
                    BigDecimal traded = nets.getOrDefault(holding, BigDecimal.ZERO);
                    return holding.differ(
                            Balance.NET,
                            traded,
                            positions
                                    .byTradeAccount()
                                    .getOrDefault(holding, Balance.ZERO)
                                    .netAgainst(traded),
                            language);
                })
                .toList();
        List<Message> notes = new ArrayList<>(List.of(Say.that(
                "note.netted", netted, positions.day(), positions.kind().session(), leftOut)));
        if (split > 0) {
            notes.add(Say.that("note.split", split));
        }
        if (!differences.isEmpty()) {
            notes.add(Say.that("note.income-and-fees"));
        }
        return new Comparison(
                Comparison.Pair.TRADES_AND_POSITIONS,
                KaseClearing.CNT.id(),
                positions.kind().format().id(),
                differences,
                notes.stream().map(note -> note.in(language)).toList());
    }

    private static String list(Set<?> values) {
        return values.stream().map(String::valueOf).collect(joining(", "));
    }
}
