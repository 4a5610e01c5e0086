package kz.esep.archive.internal.sql;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text form of PostgreSQL's COPY, in which rows wait for either database: a line each, with tabs between cells. */
public final class CopyText {
    public static final String NULL = "\\N";

    private CopyText() {}

    public static void append(StringBuilder line, @Nullable String cell) {
        line.append('\t')
                .append(
                        cell == null
                                ? NULL
                                : isPlain(cell)
                                        ? cell
                                        : cell.replace("\\", "\\\\")
                                                .replace("\t", "\\t")
                                                .replace("\n", "\\n")
                                                .replace("\r", "\\r"));
    }

    static @Nullable String value(String cell) {
        if (cell.indexOf('\\') < 0) {
            return cell;
        }
        // No escape is left open at either end of a part, once the escaped backslashes are taken out.
        return cell.equals(NULL)
                ? null
                : Stream.of(cell.split("\\\\\\\\", -1))
                        .map(part ->
                                part.replace("\\t", "\t").replace("\\n", "\n").replace("\\r", "\r"))
                        .collect(joining("\\"));
    }

    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) == '\\' || cell.charAt(i) < ' ') {
                return false;
            }
        }
        return true;
    }
}
