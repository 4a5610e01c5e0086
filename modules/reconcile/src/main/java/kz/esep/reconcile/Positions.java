package kz.esep.reconcile;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import kz.esep.core.model.Language;
import kz.esep.kase.clearing.PositionType;
import kz.esep.kase.clearing.TntAccount;
import kz.esep.kase.clearing.TntCurrency;
import kz.esep.kase.clearing.TntFirm;
import kz.esep.kase.clearing.TntNet;
import kz.esep.kase.clearing.TntPositions;
import kz.esep.kase.clearing.TntReport;
import kz.esep.kase.clearing.TntSecurity;

/** The positions of a TNT report, added up where the report repeats one. */
record Positions(
        TntKind kind,
        LocalDate day,
        SortedSet<String> firms,
        Map<Holding, Balance> byTradeAccount,
        Map<Holding, Balance> byAllAccounts) {

    Positions(TntKind kind, TntReport report) {
        this(kind, report.getTradeDate().toLocalDate(), new TreeSet<>(), new TreeMap<>(), new TreeMap<>());
        for (TntFirm firm : report.getFirms()) {
            firms.add(firm.getCode());
            firm.getAccounts()
                    .forEach(account -> account.getPositions().forEach(positions -> add(firm, account, positions)));
        }
    }

    static Optional<Positions> read(ReconcileInput operand, TntKind kind) throws IOException {
        return operand.read(kind.format()).map(report -> new Positions(kind, report));
    }

    /** Tells whether nothing is to be paid, delivered or received. */
    boolean isEmpty() {
        return byAllAccounts.values().stream()
                .allMatch(balance -> Stream.of(balance.debit(), balance.credit(), balance.statedNet())
                        .allMatch(amount -> amount.signum() == 0));
    }

    /** Refuses a report of other firms. One that names no firm at all is of a day without business. */
    void checkFirms(SortedSet<String> others) {
        if (!firms.isEmpty() && !others.isEmpty() && Collections.disjoint(firms, others)) {
            throw ReconcileMessages.mismatch("firms", String.join(", ", others), String.join(", ", firms));
        }
    }

    Comparison compareWithFinal(Positions last, Language language) {
        last.checkFirms(firms);
        if (!day.equals(last.day)) {
            throw ReconcileMessages.mismatch("days", day, last.day);
        } else if (kind.session() != last.kind.session()) {
            throw ReconcileMessages.mismatch("sessions", kind.session(), last.kind.session());
        }
        List<Holding> holdings = union(byAllAccounts, last.byAllAccounts);
        List<Difference> differences = holdings.stream()
                .flatMap(holding -> {
                    Balance before = byAllAccounts.getOrDefault(holding, Balance.ZERO);
                    Balance after = last.byAllAccounts.getOrDefault(holding, Balance.ZERO);
                    return Stream.of(
                                    holding.differ(Balance.DEBIT, before.debit(), after.debit(), language),
                                    holding.differ(Balance.CREDIT, before.credit(), after.credit(), language),
                                    holding.differ(Balance.NET, before.statedNet(), after.statedNet(), language))
                            .flatMap(each -> each);
                })
                .toList();
        return new Comparison(
                Comparison.Pair.PRELIMINARY_AND_FINAL,
                kind.format().id(),
                last.kind.format().id(),
                differences,
                List.of(ReconcileMessages.get("note.positions", holdings.size()).in(language)),
                Coverage.ofPositions(holdings.size()));
    }

    static List<Holding> union(Map<Holding, ?> some, Map<Holding, ?> others) {
        var all = new TreeSet<>(some.keySet());
        all.addAll(others.keySet());
        return List.copyOf(all);
    }

    private void add(TntFirm firm, TntAccount account, TntPositions positions) {
        if (positions.getPositionType() == PositionType.UNRECOGNIZED) {
            throw ReconcileMessages.mismatch("code", positions.getPositionTypeText());
        }
        for (TntCurrency currency : positions.getCurrencies()) {
            var cash = new Holding(
                    firm.getCode(), account.getTradeAccountId(), "", currency.getCurrencyId(), Holding.CASH);
            add(cash, currency.getBankAccountId(), currency.getNets());
            for (TntSecurity security : currency.getSecurities()) {
                if (positions.getPositionType() == PositionType.CASH) {
                    add(cash, currency.getBankAccountId(), security.getNets());
                } else {
                    Holding paper = cash.ofSecurity(security.getSecurityId(), security.getIsin());
                    add(paper, security.getDepositoryAccountId(), security.getNets());
                }
            }
        }
    }

    private void add(Holding holding, String subAccount, List<TntNet> nets) {
        var exact = new Holding(holding.firm(), holding.account(), subAccount, holding.currency(), holding.security());
        for (TntNet net : nets) {
            Balance balance = Balance.of(net);
            byTradeAccount.merge(holding, balance, Balance::plus);
            byAllAccounts.merge(exact, balance, Balance::plus);
        }
    }
}
