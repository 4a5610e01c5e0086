package kz.esep.generator.schema;

import static java.util.stream.Collectors.joining;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.FieldNames;

/** Finds where blocks stand, expanding only the paths that lead to them. */
public final class Places {
    private final Predicate<Block> wanted;
    private final IdentityHashMap<Block, Boolean> leading = new IdentityHashMap<>();

    private Places(Predicate<Block> wanted) {
        this.wanted = wanted;
    }

    /** Returns each place of a wanted block as that block and then those around it. */
    public static Stream<List<Block>> of(Block outermost, Predicate<Block> wanted) {
        return new Places(wanted).below(List.of(outermost));
    }

    /** Returns the fields of a document that answer to a name, in repeating blocks too. */
    static Stream<FieldNames.Match> fields(Descriptor format, String name) {
        String path = format.hasBareEnvelope() ? name.replaceFirst("^" + Pattern.quote(format.root() + "/"), "") : name;
        String last = path.substring(path.lastIndexOf('/') + 1);
        return path.startsWith("./")
                ? FieldNames.around(List.of(format.outermost()), path).stream()
                : of(
                                format.outermost(),
                                block -> !FieldNames.own(List.of(block), last).isEmpty())
                        .flatMap(place -> FieldNames.own(place, path).stream());
    }

    /** Returns the path of such a field from the root. */
    static String path(Descriptor format, FieldNames.Match field) {
        return field.blocks().stream()
                .map(Block::name)
                .collect(joining(
                        "/",
                        format.hasBareEnvelope() ? "/" + format.root() + "/" : "/",
                        "/" + field.field().name()));
    }

    private Stream<List<Block>> below(List<Block> place) {
        return Stream.concat(
                wanted.test(place.get(0)) ? Stream.of(place) : Stream.empty(),
                place.get(0).children().stream()
                        .filter(this::leads)
                        .flatMap(child -> below(
                                Stream.concat(Stream.of(child), place.stream()).toList())));
    }

    private boolean leads(Block block) {
        Boolean known = leading.get(block);
        if (known == null) {
            known = wanted.test(block) || block.children().stream().anyMatch(this::leads);
            leading.put(block, known);
        }
        return known;
    }
}
