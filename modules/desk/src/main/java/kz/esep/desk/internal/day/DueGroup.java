package kz.esep.desk.internal.day;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.archive.Day;
import kz.esep.desk.internal.web.Page;
import kz.esep.reconcile.Due;

/** The dues that stand under one heading: those of a section, or of one session in it. */
public record DueGroup(Due.Section section, String session, List<Day.Entry> entries) {
    /** Keeps the archive's order. */
    public static List<DueGroup> of(Day day) {
        return day.dues().stream()
                .collect(groupingBy(
                        entry -> List.of(entry.due().section(), entry.session()), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(entries -> new DueGroup(
                        entries.get(0).due().section(), entries.get(0).session(), entries))
                .toList();
    }

    public String title(Page page) {
        String title = page.say("due." + section);
        return session.isEmpty() ? title : page.say("due.session", title, session);
    }

    /** Returns the keys of the messages that qualify an amount. */
    public static List<String> marks(Day.Entry entry) {
        return Stream.of(
                        entry.doubtful() ? "doubtful" : "",
                        entry.corrected() ? "corrected" : "",
                        entry.preliminary() ? "preliminary" : "",
                        entry.report().dayAssumed() ? "assumed" : "")
                .filter(mark -> !mark.isEmpty())
                .toList();
    }

    public static String account(Due due) {
        return joined(" / ", due.firm(), due.account(), due.subAccount());
    }

    /** Returns what an amount is for and when it is due, as far as its report says. */
    public static String terms(Due due, Page page) {
        return joined(
                ", ",
                due.about(),
                due.deadline().isEmpty()
                        ? ""
                        : page.say("due.by", page.display().date(due.deadline())));
    }

    static String joined(String between, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(between));
    }
}
