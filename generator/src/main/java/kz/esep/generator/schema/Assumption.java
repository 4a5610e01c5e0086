package kz.esep.generator.schema;

import java.util.List;
import kz.esep.core.model.Text;

/**
 * A point on which a specification is silent, for users to confirm.
 *
 * @param first whether it heads the list
 * @param fields the fields or blocks that it concerns, or none if it concerns the whole document
 */
public record Assumption(String id, Text text, boolean first, List<String> fields) {}
