package kz.esep.generator.diff;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.FileName;
import kz.esep.core.support.SchemaShape;
import kz.esep.core.support.TableClashes;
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
                .forEach(gone -> all.add(
                        new Change(gone.document().id(), "document removed", Set.of(Impact.WRITERS, Impact.JAVA))));
        documents.added().forEach(fresh -> all.add(new Change(fresh.document().id(), "document added", Set.of())));
        for (Pairing.Pair<Entry> pair : documents.kept()) {
            Document old = pair.before().document();
            Document now = pair.after().document();
            var changes = new Changes(old, now, all);
            changes.compare("module", pair.before().module(), pair.after().module(), Impact.JAVA);
            if (old.descriptor().envelope() != null && now.descriptor().envelope() != null) {
                changes.compare("class of the envelope", old.rootClass(), now.rootClass(), Impact.JAVA);
            }
            compare(old.descriptor(), now.descriptor(), changes);
            compareAssumptions(old, now, changes);
        }
        return all.stream().distinct().toList();
    }

    private static List<Entry> entries(List<SchemaModule> modules) {
        return modules.stream()
                .flatMap(module -> module.documents().stream().map(document -> new Entry(module.name(), document)))
                .toList();
    }

    private static void compare(Descriptor before, Descriptor after, Changes changes) {
        boolean caseOnly = before.encoding().equalsIgnoreCase(after.encoding());
        Set<Impact> ofEncoding = caseOnly ? Set.of(Impact.RESULTS) : Set.of(Impact.WRITERS, Impact.READERS);
        changes.compare("encoding", before.encoding(), after.encoding(), ofEncoding);
        changes.compare("envelope", before.envelope(), after.envelope(), Impact.WRITERS, Impact.READERS);
        changes.compare("direction", before.direction(), after.direction(), Impact.REVIEW);
        changes.compare("time zone", before.zone(), after.zone(), Impact.REVIEW);
        OrderDiff.compare(before, after, changes);
        changes.compare(
                "date field", before.date(), after.date(), before.date() == null ? Set.of() : Set.of(Impact.RESULTS));
        // Another identity may let another report stand in an archive.
        changes.compare(
                "identity",
                before.identity(),
                after.identity(),
                before.identity() == null ? Set.of() : Set.of(Impact.REVIEW));
        changes.note("source", before.source(), after.source());
        compareFileNames(before.fileName(), after.fileName(), changes);
        changes.compare("shape of the tables", shape(before), shape(after), Impact.RESULTS);
        compareMainTables(before, after, changes);
        FormDiff.compare(before, after, changes);
        changes.compare("printing as an official form", before.hasForm(), after.hasForm(), Impact.REVIEW);
        changes.compare("namespace", before.namespace(), after.namespace(), Impact.WRITERS, Impact.READERS);
        changes.compare("published", before.published(), after.published(), Impact.REVIEW);
        BlockDiff.compare(before.body(), after.body(), changes);
        if (before.wrapper() != null && after.wrapper() != null) {
            BlockDiff.compare(before.rootBlock(), after.rootBlock(), changes.at(after.root()));
        } else if (before.envelope() != null
                && after.envelope() != null
                && (before.wrapper() != null || after.wrapper() != null)) {
            BlockDiff.compareInside(before.rootBlock(), after.rootBlock(), changes.at(after.root()));
        }
    }

    /** A new list inside the innermost one leaves old files as they were, and repeats every amount of a new one. */
    private static void compareMainTables(Descriptor before, Descriptor after, Changes changes) {
        if (!SchemaShape.isWide(before) && !SchemaShape.isWide(after)) {
            String old = new TableClashes(before).mainRows();
            String now = new TableClashes(after).mainRows();
            if (now.startsWith(old + "/") && !hasBlock(before, now)) {
                changes.add(
                        "the main table now has a row for each " + now.substring(old.length() + 1)
                                + ", with the amounts around it repeated. The trait qualified on that list would keep the old rows",
                        Impact.REVIEW);
            }
        }
    }

    private static boolean hasBlock(Descriptor format, String path) {
        Optional<Block> block = Optional.of(format.rootBlock());
        for (String name : Stream.of(path.split("/")).skip(2).toList()) {
            block = block.flatMap(outer -> outer.child(name));
        }
        return block.isPresent();
    }

    private static String shape(Descriptor format) {
        return SchemaShape.isWide(format) ? "wide" : "narrow";
    }

    private static void compareFileNames(FileName before, FileName after, Changes changes) {
        if (!before.equals(after)) {
            Set<Impact> impacts = Changes.impacts(!accepts(after, before), !accepts(before, after));
            if (!before.template().equals(after.template())) {
                impacts.add(Impact.RESULTS);
            }
            changes.add("file name changed from " + describe(before) + " to " + describe(after), impacts);
        }
    }

    /** Tells whether a naming rule accepts every name that another does. */
    private static boolean accepts(FileName rule, FileName other) {
        String prefix = rule.requiredPrefix();
        return prefix != null
                && requireNonNullElse(other.requiredPrefix(), other.template()).startsWith(prefix);
    }

    private static String describe(FileName name) {
        return ChangeWording.of(name.template())
                + (name.requiredPrefix() == null
                        ? ""
                        : " (required start: " + ChangeWording.of(name.requiredPrefix()) + ")");
    }

    private static void compareAssumptions(Document before, Document after, Changes changes) {
        Pairing<Assumption> assumptions = Pairing.byName(before.assumptions(), after.assumptions(), Assumption::id);
        assumptions.removed().forEach(gone -> changes.add("assumption " + gone.id() + " removed"));
        assumptions.added().forEach(fresh -> changes.add("assumption " + fresh.id() + " added"));
        assumptions.forEachKept((old, now) -> changes.note("assumption " + now.id(), old, now));
    }
}
