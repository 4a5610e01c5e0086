package kz.esep.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kz.esep.core.Input;
import kz.esep.core.support.UserFiles;

/**
 * A file to read, or standard input.
 *
 * @param path the path as the user would write it, or {@code -}
 * @param relative the path below the folder that it was found in, or just its name
 */
record Source(Path path, Path relative) {
    interface Work<T> {
        T on(Input input) throws IOException;
    }

    static Source of(Path path) {
        return new Source(path, requireNonNullElse(path.getFileName(), path));
    }

    /** Replaces each folder with the files in and below it, sorted by name and without the hidden ones. */
    static List<Source> expand(List<Path> arguments) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (Path argument : arguments) {
            int before = sources.size();
            if (of(argument).isStandardInput() || !Files.isDirectory(argument)) {
                sources.add(of(argument));
            } else {
                UserFiles.in(argument).forEach(file -> sources.add(new Source(file, argument.relativize(file))));
            }
            if (sources.size() == before) {
                throw new WrongCall("empty-folder", argument);
            }
        }
        return sources;
    }

    boolean isStandardInput() {
        return label().equals("-");
    }

    String label() {
        return path.toString();
    }

    <T> T read(Console console, Work<T> work) throws IOException {
        if (isStandardInput()) {
            return work.on(Input.of(console.in()));
        }
        Optional<String> name = Input.of(path).fileName();
        if (name.isEmpty() && Files.isDirectory(path) && Files.isReadable(path)) {
            throw new WrongCall("is-a-folder", path);
        }
        try (InputStream file = Files.newInputStream(path)) {
            Input input = Input.of(console.progress().counting(file));
            return work.on(name.map(input::named).orElse(input));
        }
    }
}
