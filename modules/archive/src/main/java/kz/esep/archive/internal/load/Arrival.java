package kz.esep.archive.internal.load;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.support.UserFiles;
import org.jspecify.annotations.Nullable;

/**
 * A file to load.
 *
 * @param name the name to keep: its own, or its path below the folder that it was found in
 * @param group files that share it arrived together, so that none is the later
 */
public record Arrival(Path file, String name, Instant modified, long size, int group, Arrival.Way way) {
    /** How a file was come by. */
    public enum Way {
        NAMED,
        IN_A_FOLDER,
        IN_THE_INBOX,
        /** It is so fresh that an error may only mean that its writer has paused. */
        FRESH_IN_THE_INBOX
    }

    /** Copying a folder gives its files times that differ a little, and mean nothing. */
    private static final Duration APART = Duration.ofMinutes(1);

    /** The names under which transfers write. */
    private static final Pattern UNFINISHED =
            Pattern.compile("(?is).*\\.(tmp|temp|part|partial|filepart|crdownload|download)");

    /** Returns files and those in folders, in their order of arrival, without the archive's own file. */
    public static List<Arrival> of(List<Path> paths, @Nullable Path archive) throws IOException {
        List<Arrival> all = new ArrayList<>();
        Instant latest = Instant.EPOCH;
        boolean contradicted = false;
        for (Path path : paths) {
            int first = all.isEmpty() ? 0 : all.get(all.size() - 1).group() + 1;
            List<Arrival> found = Files.isDirectory(path)
                    ? in(path, archive)
                    : List.of(look(path, String.valueOf(path.getFileName()), Way.NAMED));
            for (Arrival file : found) {
                contradicted |= file.size() >= 0 && !file.modified().plus(APART).isAfter(latest);
                latest = file.modified().isAfter(latest) ? file.modified() : latest;
                all.add(file.with(first + file.group(), file.way()));
            }
        }
        // A shell lists files by name. If their times say otherwise, the order given says nothing.
        return contradicted ? all.stream().map(file -> file.with(0, file.way())).toList() : all;
    }

    public static List<Arrival> together(Map<Path, String> names) {
        return names.entrySet().stream()
                .map(file -> look(file.getKey(), file.getValue(), Way.NAMED))
                .toList();
    }

    public static List<Arrival> in(Path folder, @Nullable Path archive) throws IOException {
        List<Arrival> files = UserFiles.in(folder).stream()
                .filter(file -> archive == null || !isPartOf(archive, file))
                .filter(file -> !UNFINISHED.matcher(file.toString()).matches())
                .map(file -> look(file, nameIn(folder, file), Way.IN_A_FOLDER))
                .sorted(Comparator.comparing(Arrival::modified))
                .toList();
        List<Arrival> grouped = new ArrayList<>();
        int group = 0;
        for (int i = 0; i < files.size(); i++) {
            group += i > 0
                            && !files.get(i - 1)
                                    .modified()
                                    .plus(APART)
                                    .isAfter(files.get(i).modified())
                    ? 1
                    : 0;
            grouped.add(files.get(i).with(group, Way.IN_A_FOLDER));
        }
        grouped.sort(Comparator.comparingInt(Arrival::group)
                .thenComparing(file -> file.name().length())
                .thenComparing(Arrival::name));
        return grouped;
    }

    public static String nameIn(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    public Arrival fromInbox(boolean fresh) {
        return with(group, fresh ? Way.FRESH_IN_THE_INBOX : Way.IN_THE_INBOX);
    }

    public boolean isSameVersion(Arrival other) {
        return size == other.size && modified.equals(other.modified);
    }

    boolean isFromInbox() {
        return way == Way.IN_THE_INBOX || way == Way.FRESH_IN_THE_INBOX;
    }

    boolean hasChanged() {
        return !isSameVersion(look(file, name, way));
    }

    private Arrival with(int otherGroup, Way otherWay) {
        return new Arrival(file, name, modified, size, otherGroup, otherWay);
    }

    private static boolean isPartOf(Path archive, Path file) {
        String path = file.toAbsolutePath().normalize().toString();
        return Stream.of("", "-journal").anyMatch(ending -> path.equals(archive.normalize() + ending));
    }

    /** A file that cannot be looked at fails alone, when its turn comes. */
    private static Arrival look(Path file, String name, Way way) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Arrival(file, name, attributes.lastModifiedTime().toInstant(), attributes.size(), 0, way);
        } catch (IOException unreadable) {
            return new Arrival(file, name, Instant.EPOCH, -1, 0, way);
        }
    }
}
