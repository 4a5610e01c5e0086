package kz.esep.core.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the documents in a folder from what systems and programs leave there. */
public final class UserFiles {
    /** Hidden files, what Windows leaves in a folder, and the lock files of Office. */
    private static final Pattern NOT_THE_USERS =
            Pattern.compile("(?is)\\..*|(eh)?thumbs(_vista)?\\.db|desktop\\.ini|~\\$.*");

    private UserFiles() {}

    public static boolean isTheUsers(String fileName) {
        return !NOT_THE_USERS.matcher(fileName).matches();
    }

    /** Returns the files in and below a folder, sorted by name. */
    public static List<Path> in(Path folder) throws IOException {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.filter(entry -> isTheUsers(String.valueOf(entry.getFileName())))
                    .sorted()
                    .toList();
        }
        List<Path> files = new ArrayList<>();
        for (Path entry : entries) {
            // An unreadable folder or a broken link is listed like a file, to fail alone when its turn comes.
            if (Files.isRegularFile(entry) || !Files.isReadable(entry)) {
                files.add(entry);
            } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                files.addAll(in(entry));
            }
        }
        return files;
    }
}
