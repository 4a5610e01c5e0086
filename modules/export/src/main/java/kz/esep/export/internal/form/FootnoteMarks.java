package kz.esep.export.internal.form;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the small raised marks that point to a footnote, which would otherwise be read as digits of a value. */
final class FootnoteMarks {
    private static final Pattern MARK =
            Pattern.compile("[(\\[]?(\\d{1,2}(,\\d{1,2})*|[*†‡]{1,3}|\\p{L}|[ivx]{2,4})[)\\]]?,?");

    /** A small value that is typed into a blank stands beside these, and often a little high. */
    private static final Pattern BESIDE_A_BLANK = Pattern.compile("[№_«»\"“”]");

    /** In font sizes of the text that carries the mark. */
    private static final float LARGEST = 0.9f;

    private static final float LEAST_RISE = 0.12f;
    private static final float MOST_RISE = 0.7f;
    private static final float MOST_GAP = 0.6f;

    private FootnoteMarks() {}

    static List<Glyph> without(List<Glyph> glyphs) {
        NavigableMap<Float, List<Glyph>> baselines = glyphs.stream()
                .sorted(Comparator.comparing(Glyph::left))
                .collect(groupingBy(Glyph::y, TreeMap::new, toList()));
        List<Glyph> kept = new ArrayList<>();
        baselines.forEach((y, line) -> {
            for (List<Glyph> word : words(line)) {
                Stream<Glyph> below = baselines
                        .subMap(y, false, y + 2 * word.get(0).size(), true)
                        .values()
                        .stream()
                        .flatMap(List::stream);
                if (!MARK.matcher(word.stream().map(Glyph::text).collect(joining()))
                                .matches()
                        || below.noneMatch(base -> carries(base, word))) {
                    kept.addAll(word);
                }
            }
        });
        return kept;
    }

    private static List<List<Glyph>> words(List<Glyph> line) {
        List<List<Glyph>> words = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= line.size(); i++) {
            if (i == line.size()
                    || line.get(i).left() - line.get(i - 1).right()
                            > MOST_GAP * line.get(i).size()) {
                words.add(line.subList(start, i));
                start = i;
            }
        }
        return words;
    }

    /** A mark follows its word, or leads the footnote itself. */
    private static boolean carries(Glyph base, List<Glyph> word) {
        Glyph first = word.get(0);
        float rise = (base.y() - first.y()) / base.size();
        float gap = Math.min(
                Math.abs(first.left() - base.right()),
                Math.abs(base.left() - word.get(word.size() - 1).right()));
        return first.size() <= LARGEST * base.size()
                && rise >= LEAST_RISE
                && rise <= MOST_RISE
                && gap <= MOST_GAP * base.size()
                && !BESIDE_A_BLANK.matcher(base.text()).matches();
    }
}
