package kz.esep.core.internal;

import kz.esep.core.internal.bind.BindingContext;
import kz.esep.core.internal.check.CompiledSchema;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Definition;

/** A format's costly parts, each built on first use and shared by all threads. */
public final class CompiledFormat {
    private final Definition definition;
    private final Lazy<Descriptor> descriptor;
    private final Lazy<BlockPlan> plan;
    private final Lazy<CompiledSchema> schema;
    private final Lazy<BindingContext> context;

    public CompiledFormat(Definition definition, Class<?> type) {
        this.definition = definition;
        this.descriptor = new Lazy<>(definition::descriptor);
        this.plan = new Lazy<>(() -> BlockPlan.of(descriptor(), definition.checks()));
        this.schema = new Lazy<>(() -> new CompiledSchema(definition));
        this.context = new Lazy<>(() -> new BindingContext(type));
    }

    public Definition definition() {
        return definition;
    }

    public Descriptor descriptor() {
        return descriptor.get();
    }

    public BlockPlan plan() {
        return plan.get();
    }

    public CompiledSchema schema() {
        return schema.get();
    }

    public BindingContext context() {
        return context.get();
    }
}
