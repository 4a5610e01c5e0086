package kz.esep.desk.internal.reports;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.support.FileStart;
import kz.esep.core.support.WrongFiles;
import org.jspecify.annotations.Nullable;

/** Finds the lines that findings speak of, in one pass. A file may be one line of any length. */
public final class Excerpts {
    /** A part of a line, with the place that a finding means. */
    public record Excerpt(int line, String before, String marked, String after) {}

    private static final int SHOWN = 160;
    private static final int SEARCHED = 4000;

    private final Reader text;
    private final StringBuilder lineSoFar = new StringBuilder();
    private final char[] buffer = new char[1 << 16];
    private int next;
    private int end;
    private int line = 1;
    private int column = 1;

    private Excerpts(Reader text) {
        this.text = text;
    }

    static Map<Finding, Excerpt> of(Path file, List<Finding> findings) throws IOException {
        Map<Finding, Excerpt> lines = new HashMap<>();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(SEARCHED);
            byte[] head = in.readNBytes(SEARCHED);
            in.reset();
            if (WrongFiles.describeUnlessText(head).isEmpty()) {
                FileStart fileStart = FileStart.of(head);
                in.skipNBytes(fileStart.markLength());
                var excerpts = new Excerpts(new InputStreamReader(in, fileStart.encoding()));
                for (Finding finding : findings.stream()
                        .filter(each -> each.line() > 0)
                        .sorted(Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column))
                        .toList()) {
                    lines.put(finding, excerpts.at(finding));
                }
            }
        }
        return lines;
    }

    private Excerpt at(Finding finding) throws IOException {
        while (fill()
                && (line < finding.line()
                        || (line == finding.line() && column < finding.column() && !isBreak(buffer[next])))) {
            advance();
        }
        String ahead = new String(buffer, next, Math.min(SEARCHED, end - next));
        MatchResult place = place(ahead, finding.field());
        String before = lineSoFar + ahead.substring(0, place.start(1));
        int breaks =
                (int) Pattern.compile("\\r\\n?|\\n").matcher(before).results().count();
        before = before.substring(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1)
                .stripLeading();
        String after = ahead.substring(place.end(1)).split("[\\r\\n]", -1)[0];
        return new Excerpt(
                line + breaks,
                before.length() > SHOWN ? "…" + before.substring(before.length() - SHOWN) : before,
                cut(place.group(1)),
                cut(after));
    }

    /** A finding about an attribute has the place of its tag, so the attribute is sought from there. */
    private static MatchResult place(String ahead, @Nullable String field) {
        String name = Pattern.quote(requireNonNullElse(field, "").replace("@", ""));
        return Stream.of(
                        "<[^<]*?\\s(" + name + "\\s*=\\s*(?:\"[^\"]*\"|'[^']*'))",
                        "(<[^<>\\s]+>[^<\\r\\n]*</[^<>]+>)",
                        "(<?[^<>\\s]{0,40})")
                .map(shape -> Pattern.compile(shape, Pattern.CASE_INSENSITIVE).matcher(ahead))
                .filter(Matcher::lookingAt)
                .findFirst()
                .orElseThrow();
    }

    private static String cut(String text) {
        return text.length() > SHOWN ? text.substring(0, SHOWN) + "…" : text;
    }

    private void advance() {
        char passed = buffer[next++];
        if (!isBreak(passed)) {
            column++;
            if (lineSoFar.append(passed).length() > SEARCHED) {
                lineSoFar.delete(0, SEARCHED / 2);
            }
        } else if (passed == '\n' || next == end || buffer[next] != '\n') {
            line++;
            column = 1;
            lineSoFar.setLength(0);
        }
    }

    /** Keeps enough text ahead to search in, and tells whether there is any. */
    private boolean fill() throws IOException {
        if (end - next < SEARCHED) {
            System.arraycopy(buffer, next, buffer, 0, end - next);
            end -= next;
            next = 0;
            for (int count = 0;
                    count >= 0 && end < buffer.length;
                    count = text.read(buffer, end, buffer.length - end)) {
                end += count;
                if (end == buffer.length) {
                    break;
                }
            }
        }
        return next < end;
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
