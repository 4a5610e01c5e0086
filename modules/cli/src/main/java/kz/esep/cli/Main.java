package kz.esep.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** Starts the esep command. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        // Unlike System.out, these streams report a closed pipe or a full disk.
        var console = new Console(
                System.in,
                CodePageStream.around(
                        new FileOutputStream(FileDescriptor.out),
                        "stdout",
                        System.getProperties(),
                        Main::isInteractive),
                CodePageStream.around(
                        new FileOutputStream(FileDescriptor.err),
                        "stderr",
                        System.getProperties(),
                        Main::isInteractive),
                Progress.isTerminal(),
                Main::isInteractive);
        System.setProperty("java.util.logging.config.class", Silence.class.getName());
        System.setProperty("java.awt.headless", "true");
        System.exit(Esep.run(console, new Machine.Real(), arguments));
    }

    /** In Java 22 to 24 there is a console even without a terminal, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isInteractive() {
        Object console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** Stands in for the logging configuration, so that no library writes to the user's terminal. */
    public static final class Silence {
        /** Called by the logging system, which then has no handlers. */
        public Silence() {}
    }
}
