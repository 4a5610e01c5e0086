package kz.esep.desk.internal.archive;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kz.esep.archive.Loaded;
import kz.esep.core.model.Phrase;

/**
 * What a clerk is told after a change to the archive.
 *
 * @param files what became of each dropped file
 * @param done what a decision did
 * @param warnings what was not done, or was lost
 */
public record Receipt(List<TakenFile> files, List<Phrase> done, List<Phrase> warnings) {
    public static final Receipt NONE = new Receipt(List.of(), List.of(), List.of());

    static Receipt of(Phrase done, List<Phrase> warnings) {
        return new Receipt(List.of(), List.of(done), warnings);
    }

    static Receipt refusal(Phrase reason) {
        return new Receipt(List.of(), List.of(), List.of(reason));
    }

    public Map<Loaded.Outcome, Long> counts() {
        return files.stream().collect(groupingBy(TakenFile::outcome, TreeMap::new, counting()));
    }
}
