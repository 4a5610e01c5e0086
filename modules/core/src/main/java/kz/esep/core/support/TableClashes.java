package kz.esep.core.support;

import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.internal.table.MainBranch;
import kz.esep.core.internal.table.TableNames;
import kz.esep.core.model.Descriptor;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;
import kz.esep.core.table.Tables;

/** Finds what only the order of a schema decides in its tables, so that an addition could take it over. For the build. */
public final class TableClashes {
    private final Tables tables;
    private final List<BlockPlace> places;

    /** Expands all places, so the schema must be one of modest size. */
    public TableClashes(Descriptor format) {
        this.tables = SchemaTables.of(format);
        Map<BlockPlace, BlockPlace> twins = tables.main().twins();
        this.places = andBelow(tables.root())
                .filter(place -> !twins.containsKey(place))
                .toList();
    }

    /** Returns each group of columns that ask for one name. A wide schema names them by their paths. */
    public List<List<Column>> columns() {
        Stream<Column> all = places.stream()
                .filter(place -> !tables.isWide())
                .flatMap(place -> IntStream.range(0, place.block().fields().size())
                        .mapToObj(index ->
                                new Column(TableNames.wishes(place, index).get(0), place, index)));
        return shared(all, Column::name).stream()
                .filter(group -> !isSettled(group))
                .toList();
    }

    /** The blocks on the way to the main rows choose first. A field that they require is no quiet addition, so it is the old one. */
    private boolean isSettled(List<Column> namesakes) {
        List<Column> first = namesakes.stream()
                .filter(column -> (mainRows() + "/").startsWith(column.place().path() + "/"))
                .toList();
        return first.size() == 1
                && first.get(0).field().required()
                && !tables.root().equals(first.get(0).place());
    }

    /** Returns each group of records that ask for one name of a table, in any case. */
    public List<List<BlockPlace>> tables() {
        var names = new TableNames(tables.root());
        return shared(
                places.stream().filter(BlockPlace::isRecord),
                record -> (record.parent() == null || TableNames.isQualified(record)
                                ? names.table(record)
                                : record.block().name())
                        .toLowerCase(Locale.ROOT));
    }

    /** Returns the path of the block that gives the rows of the main table. */
    public String mainRows() {
        return tables.main().place().path();
    }

    /** Returns the first lists that have an equal claim to the main table, or none. */
    public List<BlockPlace> mainTable() {
        List<BlockPlace> rivals = MainBranch.rivals(tables.root());
        while (rivals.size() == 1) {
            rivals = MainBranch.rivals(rivals.get(0));
        }
        return rivals;
    }

    private static Stream<BlockPlace> andBelow(BlockPlace place) {
        return Stream.concat(Stream.of(place), place.children().stream().flatMap(TableClashes::andBelow));
    }

    private static <T> List<List<T>> shared(Stream<T> all, Function<T, String> name) {
        return all.collect(groupingBy(name, LinkedHashMap::new, Collectors.toList())).values().stream()
                .filter(group -> group.size() > 1)
                .toList();
    }
}
