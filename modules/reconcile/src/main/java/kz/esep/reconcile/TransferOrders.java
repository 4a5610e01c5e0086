package kz.esep.reconcile;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.its.csd.ItsCsd;
import kz.esep.its.csd.SecuritiesTransfer;
import kz.esep.its.csd.SecuritiesTransfer.Fields;
import kz.esep.its.csd.SettlementType;
import kz.esep.its.csd.TransactionType;

/** Compares the two orders of a transfer inside ITS CSD. */
final class TransferOrders {
    private record Match(String delivering, String receiving) {
        static Match same(String field) {
            return new Match(field, field);
        }
    }

    private static final List<Match> MATCHES = List.of(
            Match.same(Fields.INSTRUCTION_TYPE),
            Match.same(Fields.TRANSACTION_TYPE),
            Match.same(Fields.SETTLEMENT_DATE),
            Match.same(Fields.TRADE_DATE),
            Match.same(Fields.ISIN),
            Match.same(Fields.QUANTITY),
            new Match(Fields.ACCOUNT, Fields.KEEPING_ACCOUNT),
            new Match(Fields.ACCOUNT_SECTION, Fields.KEEPING_ACCOUNT_SECTION),
            new Match(Fields.KEEPING_ACCOUNT, Fields.ACCOUNT),
            new Match(Fields.KEEPING_ACCOUNT_SECTION, Fields.ACCOUNT_SECTION));

    private static final Set<TransactionType> INTERNAL =
            Set.of(TransactionType.INTERNAL_SAME_OWNER, TransactionType.INTERNAL_NEW_OWNER);

    private TransferOrders() {}

    static Comparison compare(SecuritiesTransfer one, SecuritiesTransfer other, Language language) {
        if (one.getSettlementType() == other.getSettlementType()) {
            throw Say.mismatch(
                    "same-side",
                    one.getSettlementType().value(),
                    SettlementType.DELFREE.value(),
                    SettlementType.RECFREE.value());
        }
        boolean firstDelivers = one.getSettlementType() == SettlementType.DELFREE;
        SecuritiesTransfer delivery = firstDelivers ? one : other;
        SecuritiesTransfer receipt = firstDelivers ? other : one;
        if (!INTERNAL.contains(delivery.getTransactionType()) && !INTERNAL.contains(receipt.getTransactionType())) {
            throw Say.mismatch("external");
        }
        Map<String, String> left = ItsCsd.PP61B.fields(delivery);
        Map<String, String> right = ItsCsd.PP61B.fields(receipt);
        List<Difference> differences = MATCHES.stream()
                .flatMap(match -> differ(
                        match,
                        left.getOrDefault(match.delivering(), ""),
                        right.getOrDefault(match.receiving(), ""),
                        language))
                .toList();
        return new Comparison(
                Comparison.Pair.DELIVERY_AND_RECEIPT, name(delivery), name(receipt), differences, List.of());
    }

    private static Stream<Difference> differ(Match match, String left, String right, Language language) {
        if (left.equals(right)) {
            return Stream.empty();
        }
        String title = Stream.of(match.delivering(), match.receiving())
                .distinct()
                .map(name -> field(name).title().in(language))
                .collect(joining(" / "));
        BigDecimal change =
                field(match.delivering()).isAmount() ? new BigDecimal(right).subtract(new BigDecimal(left)) : null;
        return Stream.of(new Difference(null, null, null, null, match.delivering(), title, left, right, change));
    }

    private static Field field(String name) {
        return ItsCsd.PP61B.descriptor().body().field(name).orElseThrow();
    }

    private static String name(SecuritiesTransfer order) {
        return order.getSettlementType().value() + " " + order.getNumber();
    }
}
