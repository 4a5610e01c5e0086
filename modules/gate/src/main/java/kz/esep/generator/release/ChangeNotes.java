package kz.esep.generator.release;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.generator.diff.Change;

/** Writes changes as Markdown that also reads well in a terminal. */
public final class ChangeNotes {
    private static final int LONGEST_RESULT = 200;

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
                        .map(change -> row(change.place(), change.what(), change.breaks()))
                        .collect(joining())
                + accepted(gate)
                + examples(gate.shifts());
    }

    /** Says how the open changes are accepted, if that would spare a major version. */
    public static String advice(Gate gate) {
        if (gate.leastOnceAccepted().equals(gate.leastVersion())) {
            return "";
        }
        return "\n## Not yet judged\n\nIf each of these corrects a wrong result, or harms no user, "
                + gate.leastOnceAccepted()
                + " will do. Put its id and the reason on a line of schemas/" + Acceptances.FILE
                + ", and commit that file.\n\n"
                + "| Id | Where | Change |\n|---|---|---|\n"
                + gate.open().stream()
                        .map(change -> row(change.id(), change.place(), change.what()))
                        .collect(joining());
    }

    private static String accepted(Gate gate) {
        String rows = gate.allChanges().stream()
                .flatMap(change -> gate
                        .accepted()
                        .reasonFor(change)
                        .map(reason -> row(change.id(), change.place(), change.what(), reason))
                        .stream())
                .collect(joining());
        return rows.isEmpty() ? "" : "\n## Accepted\n\n| Id | Where | Change | Reason |\n|---|---|---|---|\n" + rows;
    }

    private static String examples(List<Behaviour.Shift> shifts) {
        return shifts.stream()
                .collect(groupingBy(Behaviour.Shift::input, LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(alike -> "\n## Another result in " + alike.get(0).format() + "\n\n"
                        + alike.get(0).input()
                        + "\n| Result | The release | This build |\n|---|---|---|\n"
                        + alike.stream()
                                .map(shift -> row(shift.result(), shortened(shift.before()), shortened(shift.after())))
                                .collect(joining()))
                .collect(joining());
    }

    private static String shortened(String result) {
        return result.length() > LONGEST_RESULT ? result.substring(0, LONGEST_RESULT) + "…" : result;
    }

    private static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.replace("|", "\\|").replace('\n', ' '))
                .collect(joining(" | ", "| ", " |\n"));
    }
}
