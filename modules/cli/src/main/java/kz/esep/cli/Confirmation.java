package kz.esep.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Option;

/** Asks the person at the terminal before something that cannot be taken back. */
final class Confirmation {
    private static final Set<String> YES = Set.of("y", "yes", "д", "да", "и", "иә", "иа", "ия");
    private static final Set<String> NO = Set.of("", "n", "no", "н", "нет", "ж", "жоқ", "жок");

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask. Without a terminal nothing asks.")
    boolean yes;

    @Option(names = "--strict", description = "Refuse if there is a warning.")
    boolean strict;

    boolean canAsk(Console console) {
        return !yes && console.isInteractive();
    }

    /** Only a clear yes is one: the end of input and a bare Enter are no. */
    static boolean ask(Session session, String question) throws IOException {
        while (true) {
            String answer = session.console()
                    .readAnswer(question + " " + session.say("ask.choices") + " ")
                    .strip()
                    .toLowerCase(Locale.ROOT);
            if (YES.contains(answer) || NO.contains(answer)) {
                return YES.contains(answer);
            }
        }
    }
}
