package kz.esep.generator.release;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import kz.esep.generator.diff.Change;

/** Writes changes as Markdown that also reads well in a terminal. */
public final class ChangeNotes {
    private ChangeNotes() {}

    public static String of(String heading, Gate gate) {
        List<Change> changes = gate.allChanges();
        String title = "# " + heading + " since " + gate.base() + "\n\n";
        if (changes.isEmpty()) {
            return title + "No format has changed.\n";
        }
        return title
                + "Writers break when documents that were valid now fail. Readers break when new documents fail the old schema.\n\n"
                + "| Where | Change | Breaks |\n|---|---|---|\n"
                + changes.stream()
                        .sorted(Comparator.comparing(change -> change.impacts().isEmpty()))
                        .map(change -> "| " + change.place() + " | "
                                + change.what().replace("|", "\\|") + " | " + change.breaks() + " |\n")
                        .collect(joining());
    }
}
