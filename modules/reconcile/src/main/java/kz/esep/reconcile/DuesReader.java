package kz.esep.reconcile;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kz.esep.core.Format;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.spi.Refusal;
import kz.esep.kase.clearing.ClearingFundsReport;
import kz.esep.kase.clearing.IncomeTransfer;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.kase.clearing.MarginCall;
import kz.esep.kase.clearing.MrcAccount;
import kz.esep.kase.clearing.MrcFirm;
import kz.esep.kase.clearing.MrcReport;
import kz.esep.kase.clearing.PendingPosition;
import kz.esep.kase.clearing.PositionType;
import kz.esep.kase.clearing.RfnAccount;
import kz.esep.kase.clearing.RfnCurrency;
import kz.esep.kase.clearing.RfnFirm;
import kz.esep.kase.clearing.RfnReport;
import kz.esep.kase.clearing.TnfAccount;
import kz.esep.kase.clearing.TnfCurrency;
import kz.esep.kase.clearing.TnfFirm;
import kz.esep.kase.clearing.TnfPositions;
import kz.esep.kase.clearing.TnfReport;
import kz.esep.kase.clearing.TntReport;

/** Knows where each of KASE's reports states its dues. */
final class DuesReader {
    /** The form of the clearing funds has its amounts in this currency. */
    private static final String TENGE = "KZT";

    private final List<Due> dues = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final Language language;

    private DuesReader(Language language) {
        this.language = language;
    }

    static boolean reads(String format) {
        return TntKind.of(format).isPresent()
                || Stream.of(KaseClearing.MRC, KaseClearing.CLEARING_FUNDS, KaseClearing.RFN, KaseClearing.TNF)
                        .anyMatch(known -> known.id().equals(format));
    }

    static Optional<ReportDues> read(ReconcileInput input, Language language) throws IOException {
        var reader = new DuesReader(language);
        TntKind tnt = TntKind.of(input.id()).orElse(null);
        boolean read = (tnt != null && reader.take(input, tnt.format(), report -> reader.nets(tnt, report)))
                || reader.take(input, KaseClearing.MRC, reader::marginCalls)
                || reader.take(input, KaseClearing.CLEARING_FUNDS, reader::contributions)
                || reader.take(input, KaseClearing.RFN, reader::income)
                || reader.take(input, KaseClearing.TNF, reader::comingDays);
        input.skipped().ifPresent(block -> reader.doubt("block", String.valueOf(block.field()), block.line()));
        return read ? Optional.of(new ReportDues(reader.dues, reader.doubts)) : Optional.empty();
    }

    private <T> boolean take(ReconcileInput input, Format<T> format, Consumer<T> reader) throws IOException {
        Optional<T> report = input.is(format) ? input.read(format) : Optional.empty();
        try {
            report.ifPresent(reader);
        } catch (Refusal unknownCode) {
            dues.clear();
            doubts.add(unknownCode.toFinding(language).message());
        }
        return report.isPresent();
    }

    private void marginCalls(MrcReport report) {
        Field field = GeneratedFields.of(KaseClearing.MRC, MarginCall.class, MarginCall.Fields.AMOUNT);
        for (MrcFirm firm : report.getFirms()) {
            for (MrcAccount account : firm.getAccounts()) {
                for (MarginCall call : account.getMarginCalls()) {
                    add(
                            field,
                            new Due(
                                    Due.Section.MARGIN_CALL,
                                    Due.Action.PAY,
                                    firm.getCode(),
                                    account.getBankAccountId(),
                                    "",
                                    "",
                                    true,
                                    "",
                                    "",
                                    call.getAmount()));
                }
            }
        }
    }

    private void contributions(ClearingFundsReport report) {
        Map<String, String> texts = KaseClearing.CLEARING_FUNDS.fields(report);
        BiConsumer<String, String> contribution = (amount, deadline) -> {
            Field field = GeneratedFields.of(KaseClearing.CLEARING_FUNDS, ClearingFundsReport.class, amount);
            add(
                    field,
                    new Due(
                            Due.Section.CONTRIBUTION,
                            Due.Action.PAY,
                            texts.getOrDefault(ClearingFundsReport.Fields.FIRM_CODE, ""),
                            "",
                            "",
                            TENGE,
                            true,
                            field.title().in(language),
                            texts.getOrDefault(deadline, ""),
                            new BigDecimal(texts.getOrDefault(amount, "0"))));
        };
        contribution.accept(ClearingFundsReport.Fields.GUARANTEE_TO_RESTORE, ClearingFundsReport.Fields.GUARANTEE_DUE);
        contribution.accept(ClearingFundsReport.Fields.RESERVE_TO_RESTORE, ClearingFundsReport.Fields.RESERVE_DUE);
    }

    private void nets(TntKind kind, TntReport report) {
        new Positions(kind, report)
                .byAllAccounts()
                .forEach((holding, balance) -> net(Due.Section.SETTLEMENT, holding, "", balance));
    }

    private void income(RfnReport report) {
        Field field = GeneratedFields.of(KaseClearing.RFN, IncomeTransfer.class, IncomeTransfer.Fields.AMOUNT);
        for (RfnFirm firm : report.getFirms()) {
            for (RfnAccount account : firm.getAccounts()) {
                for (RfnCurrency currency : account.getCurrencies()) {
                    for (IncomeTransfer transfer : currency.getTransfers()) {
                        Due.Action action = switch (transfer.getDebitCredit()) {
                            case OBLIGATION -> Due.Action.PAY;
                            case CLAIM -> Due.Action.RECEIVE;
                            default -> throw ReconcileMessages.mismatch("code", transfer.getDebitCreditText());
                        };
                        add(
                                field,
                                new Due(
                                        Due.Section.INCOME,
                                        action,
                                        firm.getCode(),
                                        account.getTradeAccountId(),
                                        account.getBankAccountId(),
                                        requireNonNullElse(currency.getCurrencyId(), ""),
                                        true,
                                        Holding.paper(transfer.getSecurityId(), transfer.getIsin()),
                                        "",
                                        transfer.getAmount()));
                    }
                }
            }
        }
    }

    private void comingDays(TnfReport report) {
        SortedMap<LocalDate, SortedMap<Holding, Balance>> days = new TreeMap<>();
        for (TnfFirm firm : report.getFirms()) {
            for (TnfPositions positions : firm.getPositions()) {
                if (positions.getPositionType() == PositionType.UNRECOGNIZED) {
                    throw ReconcileMessages.mismatch("code", positions.getPositionTypeText());
                }
                positions
                        .getAccounts()
                        .forEach(account ->
                                comingDays(firm, positions.getPositionType() == PositionType.CASH, account, days));
            }
        }
        days.forEach((day, nets) ->
                nets.forEach((holding, balance) -> net(Due.Section.COMING, holding, day.toString(), balance)));
    }

    private static void comingDays(
            TnfFirm firm, boolean cash, TnfAccount account, Map<LocalDate, SortedMap<Holding, Balance>> days) {
        for (TnfCurrency currency : account.getCurrencies()) {
            for (PendingPosition position : currency.getPendingPositions()) {
                var holding = new Holding(
                        firm.getCode(),
                        account.getTradeAccountId(),
                        cash ? account.getBankAccountId() : account.getDepositoryAccountId(),
                        requireNonNullElse(currency.getCurrencyId(), ""),
                        cash
                                ? Holding.CASH
                                : Holding.paper(
                                                requireNonNullElse(position.getSecurityId(), ""),
                                                requireNonNullElse(position.getIsin(), ""))
                                        .strip());
                days.computeIfAbsent(position.getSettlementDate(), day -> new TreeMap<>())
                        .merge(
                                holding,
                                Balance.of(
                                        position.getDebit(),
                                        position.getCredit(),
                                        position.getCredit().subtract(position.getDebit())),
                                Balance::plus);
            }
        }
    }

    private void net(Due.Section section, Holding holding, String deadline, Balance balance) {
        boolean cash = holding.security().equals(Holding.CASH);
        String unit = cash ? holding.currency() : holding.security();
        String whose = where(holding.firm(), holding.accounts(), unit, deadline);
        if (balance.negative()) {
            doubt(
                    "negative-net",
                    whose,
                    balance.debit().toPlainString(),
                    balance.credit().toPlainString());
            return;
        } else if (!balance.addsUp()) {
            doubt(
                    "net",
                    whose,
                    balance.debit().toPlainString(),
                    balance.credit().toPlainString(),
                    balance.statedNet().toPlainString());
        }
        BigDecimal net = balance.credit().subtract(balance.debit());
        if (net.signum() != 0) {
            dues.add(new Due(
                    section,
                    net.signum() > 0 ? Due.Action.RECEIVE : cash ? Due.Action.PAY : Due.Action.DELIVER,
                    holding.firm(),
                    holding.account(),
                    holding.subAccount(),
                    unit,
                    cash,
                    "",
                    deadline,
                    cash
                            ? net.abs()
                            : new BigDecimal(net.abs().stripTrailingZeros().toPlainString())));
        }
    }

    private void add(Field field, Due due) {
        if (due.amount().signum() < 0) {
            doubt(
                    "negative",
                    where(due.firm(), due.account(), due.unit()),
                    field.label(),
                    due.amount().toPlainString());
        } else if (due.amount().signum() > 0) {
            dues.add(due);
        }
    }

    private static String where(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(", "));
    }

    private void doubt(String key, Object... arguments) {
        doubts.add(ReconcileMessages.get("doubt." + key, arguments).in(language));
    }
}
