package kz.esep.orders.internal.ledger;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * An order to record.
 *
 * @param fields its canonical texts
 * @param leads whether automatic numbers go on from its number
 * @param warnings what its maker was warned of, each as {@code RULE: message}
 */
public record NewOrder(
        Map<String, String> fields,
        Path file,
        @SuppressWarnings("ArrayRecordComponent") byte[] content,
        boolean leads,
        List<String> warnings) {
    public NewOrder(Map<String, String> fields, Path file, byte[] content, boolean leads) {
        this(fields, file, content, leads, List.of());
    }

    public NewOrder with(List<String> told) {
        return new NewOrder(fields, file, content, leads, told);
    }
}
