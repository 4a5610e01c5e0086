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
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Progress.isTerminal());
        System.setProperty("java.util.logging.config.class", Silence.class.getName());
        System.setProperty("java.awt.headless", "true");
        System.exit(Esep.run(console, System.getenv(), arguments));
    }

    /** Stands in for the logging configuration, so that no library writes to the user's terminal. */
    public static final class Silence {
        /** Called by the logging system, which then has no handlers. */
        public Silence() {}
    }
}
