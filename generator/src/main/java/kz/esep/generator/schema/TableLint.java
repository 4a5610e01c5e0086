package kz.esep.generator.schema;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.Trait;
import kz.esep.core.support.HeadingKeys;
import kz.esep.core.support.SchemaShape;
import kz.esep.core.support.TableClashes;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;

/** Demands that our own XSDs leave no name of a table, column or heading to the order or number of their fields. */
record TableLint(Descriptor format, DeclarationIndex catalogue, Position document, Mistakes lint) {

    void check() {
        checkWidth();
        var clashes = new TableClashes(format);
        clashes.columns().forEach(this::reportColumns);
        for (List<BlockPlace> records : clashes.tables()) {
            report(records, "would be tables of one name: " + NameLint.QUALIFY);
        }
        report(
                clashes.mainTable(),
                "could each lead to the main table: " + NameLint.QUALIFY
                        + ", or give <e:traits>main-table</e:traits> to just one element");
        if (format.numbering() != null) {
            checkHeadings();
        }
    }

    private void checkWidth() {
        Set<Trait> said = format.body().traits();
        if (said.contains(Trait.NARROW) == said.contains(Trait.WIDE) && SchemaShape.isWide(format)) {
            lint.add(
                    positionOf(format.body()),
                    "with more than " + SchemaShape.MOST_COLUMNS
                            + " fields, all columns would be named by their paths: give "
                            + format.body().name()
                            + " either <e:traits>narrow</e:traits>, which keeps their names, or <e:traits>wide</e:traits>");
        }
        format.body().children().stream()
                .flatMap(child -> child.distinctBlocks().stream())
                .filter(block ->
                        block.traits().contains(Trait.NARROW) || block.traits().contains(Trait.WIDE))
                .forEach(block -> lint.add(
                        positionOf(block),
                        "narrow and wide mark a whole document: move it to "
                                + format.body().name()));
    }

    private void reportColumns(List<Column> columns) {
        String fields = columns.stream()
                .map(column -> belowRoot(column.place()) + "/" + column.field().name())
                .collect(joining(" and "));
        columns.forEach(column -> lint.add(
                positionOf(column.field()),
                fields + " would both be the column " + column.name() + ": " + NameLint.QUALIFY
                        + ", or give that to its block if the block is new. Its column is then led by its block"));
    }

    private static String belowRoot(BlockPlace place) {
        return place.path().replaceFirst("/[^/]*/?", "");
    }

    private void report(List<BlockPlace> records, String problem) {
        String paths = records.stream().map(TableLint::belowRoot).collect(joining(" and "));
        records.forEach(record -> lint.add(positionOf(record.block()), paths + " " + problem));
    }

    /** A qualified field takes only the headings that the others leave, so it may share them. */
    private void checkHeadings() {
        Map<String, Field> owners = new HashMap<>();
        Set<List<String>> reported = new HashSet<>();
        for (Field field : format.singleFields()) {
            Stream.of(HeadingKeys.Kind.values())
                    .filter(kind -> !field.is(Trait.QUALIFIED))
                    .flatMap(kind -> kind.of(field))
                    .forEach(heading -> {
                        Field other = owners.computeIfAbsent(HeadingKeys.key(heading), key -> field);
                        if (!other.name().equals(field.name()) && reported.add(List.of(other.name(), field.name()))) {
                            Stream.of(other, field)
                                    .forEach(each -> lint.add(
                                            positionOfSingle(each.name()),
                                            "in a table of orders the heading '" + heading + "' would fit "
                                                    + other.name() + " and " + field.name() + ": " + NameLint.QUALIFY
                                                    + " or another title"));
                        }
                    });
        }
    }

    private Position positionOfSingle(String name) {
        return Stream.<Block>of(format.body(), format.outermost())
                .flatMap(block -> FieldNames.meant(List.of(block), "./" + name).stream())
                .findFirst()
                .map(match -> positionOf(match.field()))
                .orElse(document);
    }

    private Position positionOf(Object member) {
        return catalogue.positionOf(member).orElse(document);
    }
}
