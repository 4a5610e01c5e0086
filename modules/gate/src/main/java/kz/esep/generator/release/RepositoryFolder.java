package kz.esep.generator.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A repository in the file system. Maven's resolver takes whatever it cannot open there for missing, and so would take a
 * repository that is out of reach for one without a release.
 */
record RepositoryFolder(Path path) {
    /** The host is not followed by a colon, as a drive is. */
    private static final Pattern FILE_URL = Pattern.compile("(?i)file:(?://(?:localhost(?=/)|([^/:]+)(?=/|$))?)?(.*)");

    /** Another scheme, or a share as Windows names it. One letter before a colon is a drive. */
    private static final Pattern ELSEWHERE = Pattern.compile("(?i)[a-z][a-z\\d+.-]+:.*|\\\\\\\\.*");

    /** Reads a folder or a file URL. */
    static RepositoryFolder at(String location) throws IOException {
        Matcher url = FILE_URL.matcher(location);
        try {
            String name = !url.matches()
                    ? location
                    : (url.group(1) == null ? "" : "\\\\" + url.group(1))
                            + URLDecoder.decode(url.group(2).replace("+", "%2B"), UTF_8);
            Path path = Path.of(name);
            // Where the system does not know such a name, it would become a folder beside the build.
            if (ELSEWHERE.matcher(name).matches() && !path.isAbsolute()) {
                throw unreachable(location, "it is neither an http or https URL nor a folder of this machine");
            }
            return new RepositoryFolder(path.toAbsolutePath());
        } catch (IllegalArgumentException malformed) {
            throw unreachable(location, "no folder can have that name");
        }
    }

    /** Throws unless the folder is there, or can be made by a first release. */
    void checkReachable() throws IOException {
        Path parent = path.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            throw unreachable(path, "there is no such folder, nor one to create it in");
        }
        if (entries(path).isEmpty()) {
            checkMounted(Path.of("/etc/fstab"), Path.of("/proc/self/mounts"));
        }
    }

    /** A share that is not mounted leaves an empty folder, which only the system's tables tell from a new repository. */
    void checkMounted(Path declared, Path mounted) throws IOException {
        if (Files.isReadable(declared) && Files.isReadable(mounted)) {
            Path real = (Files.exists(path) ? path : path.resolve("..").normalize()).toRealPath();
            Set<String> present = mountPoints(mounted);
            Optional<String> absent = mountPoints(declared).stream()
                    .filter(point -> (real + "/").startsWith(point + "/") && !present.contains(point))
                    .findFirst();
            if (absent.isPresent()) {
                throw unreachable(path, absent.get() + " is not mounted");
            }
        }
    }

    /** Returns the names in a folder below this one, or none if it is known not to exist. */
    List<String> list(String below) throws IOException {
        Path folder = path;
        List<String> names = entries(folder);
        for (String step : below.split("/", -1)) {
            folder = folder.resolve(step);
            names = entries(folder);
        }
        return names;
    }

    private List<String> entries(Path folder) throws IOException {
        if (Files.notExists(folder, NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName())).toList();
        } catch (IOException e) {
            throw unreachable(path, folder + " is no folder that can be read");
        }
    }

    private static Set<String> mountPoints(Path table) throws IOException {
        return new String(Files.readAllBytes(table), UTF_8)
                .lines()
                .map(line -> line.strip().split("\\s+", -1))
                .filter(cells -> cells.length > 1 && !cells[0].startsWith("#") && cells[1].matches("/.+"))
                .map(cells -> cells[1].replace("\\040", " ").replaceFirst("/$", ""))
                .collect(toSet());
    }

    private static IOException unreachable(Object location, String reason) {
        return new IOException("Cannot reach the repository " + location + ": " + reason + ".");
    }
}
