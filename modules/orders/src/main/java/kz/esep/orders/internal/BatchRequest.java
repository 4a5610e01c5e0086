package kz.esep.orders.internal;

import java.util.List;
import kz.esep.core.Finding;
import kz.esep.core.Format;

/**
 * The orders that are asked for.
 *
 * @param findings what was found while they were read
 */
public record BatchRequest(Format<?> format, List<Proposal> proposals, List<Finding> findings) {}
