package kz.esep.owner.suggest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Changes to text files. */
public record Patch(List<Change> changes) {
    private static final int CONTEXT_LINES = 3;

    /** The whole text of a file before and after. */
    public record Change(Path file, String before, String after) {}

    public Patch {
        changes = changes.stream()
                .filter(change -> !change.after().equals(change.before()))
                .toList();
    }

    /** Returns the new content of each file that changes. */
    public Map<Path, byte[]> files() {
        return changes.stream()
                .collect(toMap(Change::file, change -> change.after().getBytes(UTF_8)));
    }

    /** Returns the text for {@code git apply} in a folder. */
    public String text(Path root) {
        return changes.stream()
                .flatMap(change -> {
                    String name = root.relativize(change.file()).toString().replace(File.separatorChar, '/');
                    List<String> before = lines(change.before());
                    return UnifiedDiffUtils.generateUnifiedDiff(
                            "a/" + name,
                            "b/" + name,
                            before,
                            DiffUtils.diff(before, lines(change.after())),
                            CONTEXT_LINES)
                            .stream();
                })
                .map(line -> line + "\n")
                .collect(joining());
    }

    /** A carriage return stays part of its line, as it does for git. */
    private static List<String> lines(String text) {
        return List.of(text.replaceFirst("\n\\z", "").split("\n", -1));
    }
}
