package kz.esep.generator.schema;

import java.nio.file.Path;

/** A place in a file. */
public record Position(Path file, int line, int column) {
    @Override
    public String toString() {
        return file + ":" + line;
    }
}
