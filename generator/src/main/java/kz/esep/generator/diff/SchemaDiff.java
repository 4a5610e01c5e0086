package kz.esep.generator.diff;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.FileName;
import kz.esep.generator.schema.Assumption;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.SchemaModule;

/** Compares the documents of two sets of modules. */
public final class SchemaDiff {
    private record Entry(String module, Document document) {}

    private SchemaDiff() {}

    public static List<Change> between(List<SchemaModule> before, List<SchemaModule> after) {
        List<Change> all = new ArrayList<>();
        Pairing<Entry> documents = Pairing.byName(
                entries(before), entries(after), entry -> entry.document().id());
        documents
                .removed()
                .forEach(gone ->
                        new Changes(gone.document().id(), all).add("document removed", Impact.WRITERS, Impact.JAVA));
        documents.added().forEach(fresh -> new Changes(fresh.document().id(), all).add("document added"));
        for (Pairing.Pair<Entry> pair : documents.kept()) {
            var changes = new Changes(pair.after().document().id(), all);
            changes.compare("module", pair.before().module(), pair.after().module(), Impact.JAVA);
            compare(
                    pair.before().document().descriptor(),
                    pair.after().document().descriptor(),
                    changes);
            compareAssumptions(pair.before().document(), pair.after().document(), changes);
        }
        return all.stream().distinct().toList();
    }

    private static List<Entry> entries(List<SchemaModule> modules) {
        return modules.stream()
                .flatMap(module -> module.documents().stream().map(document -> new Entry(module.name(), document)))
                .toList();
    }

    private static void compare(Descriptor before, Descriptor after, Changes changes) {
        boolean otherHeader = !before.encoding().equalsIgnoreCase(after.encoding());
        changes.compare("encoding", before.encoding(), after.encoding(), Changes.impacts(otherHeader, otherHeader));
        changes.compare("envelope", before.envelope(), after.envelope(), Impact.WRITERS, Impact.READERS);
        changes.compare("direction", before.direction(), after.direction(), Impact.REVIEW);
        changes.compare("time zone", before.zone(), after.zone(), Impact.REVIEW);
        changes.compare("numbering", before.numbering(), after.numbering(), Impact.REVIEW);
        changes.compare(
                "what makes orders the same",
                before.terms().sameness(),
                after.terms().sameness(),
                Impact.REVIEW);
        changes.compare("cancelling", before.terms().cancelling(), after.terms().cancelling(), Impact.REVIEW);
        changes.compare(
                "matching of a pair", before.terms().pair(), after.terms().pair(), Impact.REVIEW);
        if (before.changesByDate()) {
            changes.compare("date field", before.date(), after.date(), Impact.REVIEW);
        }
        changes.note("source", before.source(), after.source());
        if (!before.fileName().equals(after.fileName())) {
            changes.add(
                    "file name changed from " + describe(before.fileName()) + " to " + describe(after.fileName()),
                    Changes.impacts(
                            !accepts(after.fileName(), before.fileName()),
                            !accepts(before.fileName(), after.fileName())));
        }
        changes.compare("namespace", before.namespace(), after.namespace(), Impact.WRITERS, Impact.READERS);
        changes.compare("published", before.published(), after.published(), Impact.REVIEW);
        BlockDiff.compare(before.body(), after.body(), changes);
        if (before.envelope() != null
                && after.envelope() != null
                && (before.wrapper() != null || after.wrapper() != null)) {
            BlockDiff.compareInside(before.rootBlock(), after.rootBlock(), changes.at(after.root()));
        }
    }

    /** Tells whether a naming rule accepts every name that another does. */
    private static boolean accepts(FileName rule, FileName other) {
        String prefix = rule.requiredPrefix();
        return prefix != null
                && requireNonNullElse(other.requiredPrefix(), other.template()).startsWith(prefix);
    }

    private static String describe(FileName name) {
        return name.template()
                + (name.requiredPrefix() == null ? "" : " (required start: " + name.requiredPrefix() + ")");
    }

    private static void compareAssumptions(Document before, Document after, Changes changes) {
        Pairing<Assumption> assumptions = Pairing.byName(before.assumptions(), after.assumptions(), Assumption::id);
        assumptions.removed().forEach(gone -> changes.add("assumption " + gone.id() + " removed"));
        assumptions.added().forEach(fresh -> changes.add("assumption " + fresh.id() + " added"));
        assumptions
                .kept()
                .forEach(pair -> changes.note(
                        "assumption " + pair.after().id(),
                        pair.before().text(),
                        pair.after().text()));
    }
}
