package kz.esep.core.internal.table;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import kz.esep.core.support.SchemaShape;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;
import kz.esep.core.table.Table;
import kz.esep.core.table.Tables;
import org.jspecify.annotations.Nullable;

/** Lays out the tables of one document. */
public final class DocumentTables implements Tables {
    private final BlockPlace root;
    private final Usage usage;
    private final boolean wide;
    private final TableNames names;
    private @Nullable Table main;

    public DocumentTables(BlockPlace root, Usage usage) {
        this.root = root;
        this.usage = usage;
        this.wide = SchemaShape.isWide(root.descriptor());
        this.names = new TableNames(root);
    }

    @Override
    public BlockPlace root() {
        return root;
    }

    @Override
    public long count(BlockPlace record) {
        return usage.count(record);
    }

    @Override
    public long count(Column column) {
        return usage.count(column.place(), column.index());
    }

    @Override
    public Optional<Message> rowsLeftOut(Table table) {
        List<Message> counts = outward(table.place()).stream()
                .filter(outer ->
                        !table.main() && outer.isRecord() && outer.parent() != null && !outer.equals(table.place()))
                .filter(outer -> usage.holding(outer, table.place()) < usage.count(outer))
                .map(outer -> CoreMessages.get(
                        "rows-left-out.count",
                        usage.count(outer) - usage.holding(outer, table.place()),
                        usage.count(outer),
                        names.table(outer)))
                .toList();
        return counts.isEmpty()
                ? Optional.empty()
                : Optional.of(CoreMessages.get("rows-left-out", table.name(), (Phrase) language ->
                        counts.stream().map(count -> count.in(language)).collect(joining("; "))));
    }

    @Override
    public boolean isWide() {
        return wide;
    }

    @Override
    public Table main() {
        if (main == null) {
            main = mainTable(MainBranch.of(this));
        }
        return main;
    }

    @Override
    public boolean mayHaveOthers() {
        return wide || !main().records().containsAll(records(root).toList());
    }

    @Override
    public List<Table> others() {
        return records(root)
                .filter(record -> usage.count(record) > 0 && !main().records().contains(record))
                .map(this::exact)
                .toList();
    }

    @Override
    public Table named(String wanted) {
        Table first = main();
        String last = wanted.substring(wanted.lastIndexOf('/') + 1);
        List<BlockPlace> namesakes = recordsNamed(root, last).toList();
        List<BlockPlace> ending = namesakes.stream()
                .filter(record -> endsWith(record.path(), wanted) || endsWith("/" + names.table(record), wanted))
                .toList();
        return Stream.of(
                        namesakes.stream()
                                .filter(record -> names.table(record).equals(wanted))
                                .toList(),
                        ending.stream()
                                .map(record -> first.twins().getOrDefault(record, record))
                                .distinct()
                                .toList(),
                        ending.stream()
                                .filter(record -> !TableNames.isQualified(record))
                                .map(record -> first.twins().getOrDefault(record, record))
                                .distinct()
                                .toList(),
                        ending.stream()
                                .filter(record -> wide && usage.count(record) > 0)
                                .toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0).equals(first.place()) ? first : exact(found.get(0)))
                .findFirst()
                .orElseThrow(() -> CoreMessages.refusal("table", wanted, (Phrase)
                        language -> records(root).map(names::table).collect(joining(", "))));
    }

    @Override
    public Table below(BlockPlace top) {
        List<BlockPlace> records = records(top)
                .sorted(Comparator.comparingInt(DocumentTables::depth))
                .toList();
        Map<BlockPlace, BlockPlace> twins = new HashMap<>();
        records.forEach(record -> records.stream()
                .filter(deeper -> depth(deeper) > depth(record)
                        && deeper.path().startsWith(owner(record).path() + "/")
                        && MainBranch.same(record.block(), deeper.block()))
                .findFirst()
                .ifPresent(deeper -> pair(record, deeper, twins)));
        List<Column> columns = records.stream()
                .filter(record -> !twins.containsKey(record))
                .flatMap(this::columns)
                .toList();
        return new Table(names.table(top), top, Set.copyOf(records), twins, columns, true);
    }

    @Override
    public List<Column> columnsOf(BlockPlace record) {
        return columns(record).toList();
    }

    private Stream<BlockPlace> withSingles(BlockPlace place) {
        return Stream.concat(
                Stream.of(place),
                children(place).stream().filter(child -> !child.isRecord()).flatMap(this::withSingles));
    }

    @Override
    public List<BlockPlace> lists(BlockPlace place) {
        return children(place).stream()
                .flatMap(child -> child.isRecord() ? Stream.of(child) : lists(child).stream())
                .toList();
    }

    private Table mainTable(List<BlockPlace> branch) {
        Map<BlockPlace, BlockPlace> twins = new HashMap<>();
        for (int i = 0; i < branch.size() && !wide; i++) {
            for (BlockPlace list : lists(branch.get(i))) {
                branch.stream()
                        .skip(i + 2L)
                        .filter(deeper -> MainBranch.same(list.block(), deeper.block()))
                        .forEach(deeper -> pair(list, deeper, twins));
            }
        }
        Set<BlockPlace> records = new LinkedHashSet<>(branch);
        twins.keySet().stream()
                .filter(twin -> branch.contains(twins.get(twin)))
                .sorted(Comparator.comparing(BlockPlace::path))
                .forEach(records::add);
        BlockPlace last = branch.get(branch.size() - 1);
        nameColumns(last, twins);
        List<BlockPlace> linked = records.stream()
                .filter(record -> !records.containsAll(lists(record)))
                .toList();
        // Scripts rely on the columns of our own reports, whose main table so gets only the links that another can
        // share.
        Stream<BlockPlace> around = root.descriptor().published()
                ? branch.stream().limit(branch.size() - 1L)
                : linked.stream().flatMap(record -> outward(record).stream()).filter(BlockPlace::isRecord);
        Stream<Column> links = links(Stream.concat(linked.stream(), around));
        return new Table(
                names.table(last),
                last,
                records,
                twins,
                Stream.concat(branch.stream().flatMap(this::columns), links).toList(),
                true);
    }

    /** The blocks on the way to the rows choose first, so that a new header or sibling never renames a column. */
    private void nameColumns(BlockPlace last, Map<BlockPlace, BlockPlace> twins) {
        if (!wide) {
            Stream.of(
                            outward(last).stream(),
                            withSingles(root).filter(BlockPlace::isWrappedBody),
                            records(root).flatMap(this::withSingles).filter(place -> !twins.containsKey(place)))
                    .flatMap(places -> places)
                    .sorted(Comparator.comparing(place ->
                            place.parent() == null && place.descriptor().wrapper() != null))
                    .forEach(place -> IntStream.range(0, place.block().fields().size())
                            .forEach(index -> names.byField(place, index)));
        }
    }

    private Table exact(BlockPlace place) {
        List<BlockPlace> records =
                outward(place).stream().filter(BlockPlace::isRecord).toList();
        Stream<Column> values = records.stream()
                .flatMap(this::columns)
                .filter(column -> column.place().record().equals(place) || !mayBeAddedUp(column.field()));
        Stream<Column> links = links(Stream.concat(Stream.of(owner(place), place), records.stream())
                .filter(record -> !record.equals(place) || !lists(place).isEmpty()));
        return new Table(
                names.table(place),
                place,
                Set.copyOf(records),
                Map.of(),
                Stream.concat(values, links).toList(),
                false);
    }

    private Stream<Column> links(Stream<BlockPlace> records) {
        return records.filter(record -> record.parent() != null).distinct().map(names::link);
    }

    /** A published schema does not say which whole numbers are names, and a linked table needs those. */
    private static boolean mayBeAddedUp(Field field) {
        return field.total() != null || (field.type().verbatim() ? SchemaShape.isFraction(field) : field.isAmount());
    }

    /** Returns a block's columns in the order of the file. */
    private Stream<Column> columns(BlockPlace place) {
        Block block = place.block();
        List<Column> own = IntStream.range(0, block.fields().size())
                .filter(index -> !wide || usage.count(place, index) > 0)
                .mapToObj(index -> wide ? names.byPath(place, index) : names.byField(place, index))
                .sorted(Comparator.comparing(column -> !column.field().ownText()))
                .toList();
        SortedMap<Integer, List<Column>> byRun = new TreeMap<>();
        own.forEach(column -> byRun.computeIfAbsent(
                        column.field().isElement()
                                ? block.content().runOf(column.field().name())
                                : -1,
                        run -> new ArrayList<>())
                .add(column));
        children(place).stream()
                .filter(child -> !child.isRecord())
                .forEach(child -> byRun.put(
                        block.content().runOf(child.block().name()),
                        columns(child).toList()));
        return byRun.values().stream().flatMap(List::stream);
    }

    private Stream<BlockPlace> records(BlockPlace record) {
        return Stream.concat(Stream.of(record), lists(record).stream().flatMap(this::records));
    }

    private List<BlockPlace> children(BlockPlace place) {
        return wide ? usage.children(place) : place.children();
    }

    private static Stream<BlockPlace> recordsNamed(BlockPlace place, String name) {
        Predicate<Block> named = block -> block.repeats() && block.name().equalsIgnoreCase(name);
        boolean itself = named.test(place.block())
                || (place.parent() == null && place.descriptor().body().name().equalsIgnoreCase(name));
        return Stream.concat(
                itself ? Stream.of(place) : Stream.empty(),
                IntStream.range(0, place.block().children().size())
                        .filter(i -> SchemaShape.holds(place.block().children().get(i), named))
                        .mapToObj(place::child)
                        .flatMap(child -> recordsNamed(child, name)));
    }

    private static void pair(BlockPlace twin, BlockPlace original, Map<BlockPlace, BlockPlace> twins) {
        twins.put(twin, original);
        for (int i = 0; i < twin.block().children().size(); i++) {
            pair(twin.child(i), original.child(i), twins);
        }
    }

    /** Returns the places from the outermost down to one. */
    private static List<BlockPlace> outward(BlockPlace place) {
        List<BlockPlace> places = new ArrayList<>();
        for (BlockPlace step = place; step != null; step = step.parent()) {
            places.add(0, step);
        }
        return places;
    }

    private static BlockPlace owner(BlockPlace record) {
        return requireNonNullElse(record.parent(), record).record();
    }

    private static int depth(BlockPlace place) {
        return outward(place).size();
    }

    private static boolean endsWith(String path, String wanted) {
        return path.toLowerCase(Locale.ROOT).endsWith("/" + wanted.toLowerCase(Locale.ROOT));
    }
}
