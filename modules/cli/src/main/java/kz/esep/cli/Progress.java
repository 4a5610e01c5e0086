package kz.esep.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A line on standard error that shows how far long work has come. It appears only on a terminal. */
final class Progress {
    private static final Duration QUIET_START = Duration.ofMillis(700);
    private static final Duration REDRAW = Duration.ofMillis(200);
    private static final String SPINNER = "|/-\\";

    private final PrintStream err;
    private final boolean terminal;
    private final AtomicLong done = new AtomicLong();
    private @Nullable Timer timer;
    private long total;
    private int frame;
    private boolean drawn;

    Progress(PrintStream err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** Tells whether standard error is a terminal. The launcher knows on any system; the jar alone, only on Linux. */
    static boolean isTerminal() {
        try {
            return Boolean.getBoolean("esep.terminal")
                    || Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
                            .toString()
                            .matches("/dev/(pts|tty).*");
        } catch (IOException | UnsupportedOperationException elsewhere) {
            return false;
        }
    }

    boolean isShown() {
        return terminal;
    }

    /** Starts showing the share of these files that has been read. With none, it shows only that work goes on. */
    synchronized void start(List<Path> files) {
        if (terminal && timer == null) {
            total = files.stream().mapToLong(file -> file.toFile().length()).sum();
            timer = new Timer("esep-progress", true);
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            draw();
                        }
                    },
                    QUIET_START.toMillis(),
                    REDRAW.toMillis());
        }
    }

    InputStream counting(InputStream in) {
        return !terminal
                ? in
                : new FilterInputStream(in) {
                    @Override
                    public int read(byte[] buffer, int offset, int length) throws IOException {
                        int count = super.read(buffer, offset, length);
                        done.addAndGet(Math.max(0, count));
                        return count;
                    }
                };
    }

    synchronized void clear() {
        if (drawn) {
            err.print("\r" + " ".repeat(12) + "\r");
            drawn = false;
        }
    }

    synchronized void stop() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
        clear();
    }

    private synchronized void draw() {
        if (timer != null) {
            String share = total == 0 ? "" : " " + Math.min(100, done.get() * 100 / total) + "%";
            err.print("\resep " + SPINNER.charAt(frame++ % SPINNER.length()) + share);
            drawn = true;
        }
    }
}
