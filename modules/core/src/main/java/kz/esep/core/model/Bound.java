package kz.esep.core.model;

import java.math.BigDecimal;

/** One end of a number's range. */
public record Bound(BigDecimal value, boolean inclusive) {}
