package kz.esep.archive.internal.tables;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import kz.esep.archive.internal.ArchiveMessages;
import kz.esep.archive.internal.sql.Session;
import kz.esep.core.Format;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Identity;
import kz.esep.core.model.Spelling;
import kz.esep.core.model.Trait;
import kz.esep.core.model.ValueType;
import kz.esep.core.support.Digests;

/** The schemas under which each format's tables have been filled, so that an older one never undoes a newer. */
public final class SchemaHistory {
    private record Step(String digest, String release) {}

    private SchemaHistory() {}

    /** Returns a digest of all in a schema that decides the rows and identity of a valid file. Titles do not. */
    public static String digest(Descriptor format) {
        List<Object> facts = new ArrayList<>(List.of(String.valueOf(format.date()), format.published()));
        Identity identity = format.identity();
        if (identity != null) {
            facts.add(Arrays.asList(
                    identity.firm(),
                    identity.account(),
                    identity.sessionField(),
                    identity.session(),
                    identity.distinctRows()));
        }
        for (Block block : format.outermost().distinctBlocks()) {
            facts.add(List.of(
                    block.name(),
                    block.repeats(),
                    block.aliases(),
                    sorted(block.traits()),
                    block.children().stream().map(Block::name).toList()));
            for (Field field : block.fields()) {
                ValueType type = field.type();
                facts.add(Arrays.asList(
                        field.name(),
                        field.aliases(),
                        sorted(field.traits()),
                        field.valueOf(null),
                        type.kind(),
                        type.scale(),
                        type.whiteSpace(),
                        type.codes().stream()
                                .filter(code -> !code.aliases().isEmpty())
                                .map(code -> code.value() + code.aliases())
                                .toList(),
                        type.spellings().stream().map(Spelling::pattern).toList()));
            }
        }
        return Digests.of(facts.stream().map(String::valueOf).toList());
    }

    /** Records a format's schema as the archive's. Unless forced, it refuses one that the archive has left behind. */
    public static void adopt(Session session, Format<?> format, boolean force) throws IOException {
        var own = new Step(
                digest(format.descriptor()),
                requireNonNullElse(format.type().getPackage().getImplementationVersion(), ""));
        List<Step> steps = session.query(
                "SELECT schema_digest, release FROM archive_schemas WHERE format = ? ORDER BY position DESC",
                row -> new Step(row.getString(1), row.getString(2)),
                format.id());
        if (!steps.isEmpty() && steps.get(0).digest().equals(own.digest())) {
            return;
        } else if (!steps.isEmpty() && !force && isOlder(own, steps)) {
            throw ArchiveMessages.failure("newer-schema", session.dialect(), format.id());
        }
        session.update(
                "INSERT INTO archive_schemas VALUES (?, ?, ?, ?)",
                format.id(),
                steps.size(),
                own.digest(),
                own.release());
    }

    /** Releases say which is older. Builds of one version, as in a checkout, are told apart by what came before. */
    private static boolean isOlder(Step own, List<Step> steps) {
        int order = compare(own.release(), steps.get(0).release());
        return order < 0
                || (order == 0 && steps.stream().anyMatch(step -> step.digest().equals(own.digest())));
    }

    private static int compare(String release, String other) {
        try {
            return ModuleDescriptor.Version.parse(release).compareTo(ModuleDescriptor.Version.parse(other));
        } catch (IllegalArgumentException unknown) {
            return 0;
        }
    }

    private static List<String> sorted(Set<Trait> traits) {
        return traits.stream().map(Trait::name).sorted().toList();
    }
}
