package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kz.esep.core.Finding;
import kz.esep.core.Result;
import kz.esep.core.model.Descriptor;
import kz.esep.orders.Batch;
import kz.esep.orders.NewAccount;
import kz.esep.orders.internal.ledger.NewOrder;
import org.jspecify.annotations.Nullable;

/**
 * What a batch would be, against the ledger and the output folder of one moment.
 *
 * @param foundInPlace the unfinished orders of stopped runs whose files turn out to be there
 * @param waiting the batch in which left-out rows wait
 */
public record BatchPlan(
        Descriptor format,
        BatchTime moment,
        List<NewOrder> orders,
        List<Batch.LeftOut> leftOut,
        List<Finding> findings,
        List<Long> foundInPlace,
        List<NewAccount> newAccounts,
        boolean needsApproval,
        @Nullable Long waiting) {
    public Result<Batch> result() {
        return result(waiting);
    }

    Result<Batch> result(@Nullable Long batch) {
        String number = requireNonNull(format.numbering()).number();
        return Result.of(
                findings,
                () -> new Batch(
                        format,
                        orders.stream()
                                .map(order -> new Batch.Order(
                                        order.file(),
                                        requireNonNull(order.fields().get(number)),
                                        order.fields()))
                                .toList(),
                        leftOut,
                        batch));
    }

    /** Tells whether someone who has seen another plan has seen all of this one. */
    boolean isShownBy(BatchPlan shown) {
        return Set.copyOf(shown.findings).containsAll(findings)
                && leftOut.equals(shown.leftOut)
                && needsApproval == shown.needsApproval
                && orders.size() == shown.orders.size()
                && IntStream.range(0, orders.size())
                        .allMatch(i ->
                                orders.get(i).file().equals(shown.orders.get(i).file())
                                        && Arrays.equals(
                                                orders.get(i).content(),
                                                shown.orders.get(i).content()));
    }
}
