package kz.esep.orders.internal.ledger;

import java.nio.file.Path;
import java.util.Map;

/**
 * An order to record.
 *
 * @param fields its canonical texts
 * @param leads whether automatic numbers go on from its number
 */
public record NewOrder(
        Map<String, String> fields,
        Path file,
        @SuppressWarnings("ArrayRecordComponent") byte[] content,
        boolean leads) {}
