package kz.esep.core.internal.plan;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.Definition;
import kz.esep.core.support.Lazy;

/** A format indexed for reading. Each part is built on first use and shared by all threads. */
public final class FormatPlan {
    private final Definition definition;
    private final Lazy<Descriptor> descriptor;
    private final Lazy<List<Check>> checks;
    private final Lazy<Place> root = new Lazy<>(this::rootPlace);
    private final Lazy<Set<String>> blockNames = new Lazy<>(this::namesOfBlocks);
    private final Lazy<Boolean> changesByDate = new Lazy<>(() -> descriptor().changesByDate());
    private final IdentityHashMap<Block, Members> members = new IdentityHashMap<>();

    public FormatPlan(Definition definition) {
        this.definition = definition;
        this.descriptor = new Lazy<>(definition::descriptor);
        this.checks = new Lazy<>(definition::checks);
    }

    public Definition definition() {
        return definition;
    }

    public Descriptor descriptor() {
        return descriptor.get();
    }

    /** Returns the place of the root element. */
    public Place root() {
        return root.get();
    }

    /** Tells whether a block of this name stands anywhere in the format. */
    public boolean hasBlock(String name) {
        return blockNames.get().contains(name);
    }

    public boolean changesByDate() {
        return changesByDate.get();
    }

    /** Tells whether some rule can run only after the document. */
    public boolean hasWaitingChecks() {
        return checks.get().stream().anyMatch(check -> check.moment() == Check.Moment.END);
    }

    Members members(Block block) {
        synchronized (members) {
            return members.computeIfAbsent(block, Members::new);
        }
    }

    List<Check> checks(String path, String declaration) {
        return checks.get().stream()
                .filter(check -> check.path().equals(path) || check.path().equals(declaration))
                .toList();
    }

    private Place rootPlace() {
        return new Place(this, null, descriptor().rootBlock(), 0, descriptor().hasBareEnvelope());
    }

    private Set<String> namesOfBlocks() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        descriptor().body().distinctBlocks().forEach(block -> names.add(block.name()));
        return names;
    }
}
