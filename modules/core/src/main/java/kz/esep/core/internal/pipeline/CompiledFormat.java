package kz.esep.core.internal.pipeline;

import kz.esep.core.internal.bind.BindingContext;
import kz.esep.core.internal.check.CompiledSchema;
import kz.esep.core.internal.plan.FormatPlan;
import kz.esep.core.spi.Definition;
import kz.esep.core.support.Lazy;
import kz.esep.core.support.OwnLoader;

/** A format's costly parts, each built on first use and shared by all threads. */
public final class CompiledFormat {
    private final FormatPlan plan;
    private final Lazy<CompiledSchema> schema;
    private final Lazy<BindingContext> context;

    public CompiledFormat(Definition definition, Class<?> type) {
        var indexed = new FormatPlan(definition);
        this.plan = indexed;
        this.schema = new Lazy<>(() -> OwnLoader.call(CompiledSchema.class, () -> new CompiledSchema(indexed)));
        this.context = new Lazy<>(() -> new BindingContext(indexed.descriptor(), type));
    }

    public FormatPlan plan() {
        return plan;
    }

    public BindingContext context() {
        return context.get();
    }

    CompiledSchema schema() {
        return schema.get();
    }
}
