package kz.esep.archive.internal.load;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kz.esep.archive.Cover;
import kz.esep.archive.internal.store.Standing;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Identity;
import kz.esep.core.model.Kind;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.RecordHandler;
import org.jspecify.annotations.Nullable;

/** Gathers the day of a document, and the firms, accounts and sessions that it is about. */
final class Coverage implements RecordHandler {
    private static final int DAY = 0;

    /** Where the wanted fields are, seen from one place. */
    @SuppressWarnings("ArrayRecordComponent") // It is read for every block, and never compared.
    private record Sight(int[] fields, boolean leadsToOne) {}

    private final List<@Nullable String> paths;
    private final @Nullable Identity identity;
    private final Map<BlockPlace, Sight> sights = new HashMap<>();
    private final String[] values = {"", "", "", ""};
    private final Map<String, Set<Cover>> covers = new HashMap<>();
    private final SortedSet<String> days = new TreeSet<>();
    private final Consumer<PlacedNode> take = this::take;
    private final Consumer<PlacedNode> drop = this::drop;
    private boolean innermost;

    Coverage(Descriptor format) {
        identity = format.identity();
        paths = identity == null
                ? Arrays.asList(format.date(), null, null, null)
                : Arrays.asList(format.date(), identity.firm(), identity.account(), identity.sessionField());
    }

    @Override
    public void open(PlacedNode record) {
        if (sight(record.place()).leadsToOne()) {
            record.withSingles(take);
            innermost = true;
        }
    }

    @Override
    public void close(PlacedNode record) {
        if (sight(record.place()).leadsToOne()) {
            if (innermost) {
                covers.computeIfAbsent(values[DAY], first -> new HashSet<>())
                        .add(new Cover(values[1], values[2], values[3]));
            }
            innermost = false;
            record.withSingles(drop);
        }
    }

    /** Returns the earliest date, which neither the far leg of a repo nor a correction that adds one can move. */
    Optional<LocalDate> day() {
        return days.stream().findFirst().map(LocalDate::parse);
    }

    SortedSet<String> days() {
        return days;
    }

    /** Returns what the document says of that day. An account without rows is of the sessions that the others have. */
    Set<Cover> covers() {
        if (identity == null) {
            return Set.of();
        }
        Set<Cover> named = Stream.of("", day().map(String::valueOf).orElse(""))
                .flatMap(day -> covers.getOrDefault(day, Set.of()).stream())
                .collect(toSet());
        List<String> sessions = Stream.concat(
                        Stream.ofNullable(identity.session()), named.stream().map(Cover::session))
                .filter(session -> !session.isEmpty())
                .distinct()
                .toList();
        return named.stream()
                .filter(cover ->
                        named.stream().noneMatch(other -> !other.equals(cover) && Standing.includes(other, cover)))
                .flatMap(cover -> !cover.session().isEmpty() || sessions.isEmpty()
                        ? Stream.of(cover)
                        : sessions.stream().map(session -> new Cover(cover.firm(), cover.account(), session)))
                .collect(toSet());
    }

    private void take(PlacedNode node) {
        int[] fields = sight(node.place()).fields();
        for (int i = 0; i < fields.length; i++) {
            String text = fields[i] < 0 ? null : node.value(fields[i]);
            if (text != null && i == DAY) {
                values[i] = days.contains(text) ? text : Kind.DATE.parse(text).toString();
                days.add(values[i]);
            } else if (text != null) {
                values[i] = text;
            }
        }
    }

    private void drop(PlacedNode node) {
        int[] fields = sight(node.place()).fields();
        for (int i = 0; i < fields.length; i++) {
            values[i] = fields[i] < 0 ? values[i] : "";
        }
    }

    private Sight sight(BlockPlace place) {
        Sight sight = sights.get(place);
        if (sight == null) {
            String start = place.path() + "/";
            sight = new Sight(
                    paths.stream()
                            .mapToInt(path -> path != null && path.startsWith(start)
                                    ? place.block().fieldIndex(path.substring(start.length()))
                                    : -1)
                            .toArray(),
                    place.parent() == null || paths.stream().anyMatch(path -> path != null && path.startsWith(start)));
            sights.put(place, sight);
        }
        return sight;
    }
}
