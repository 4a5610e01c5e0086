package kz.esep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;

/** The standard streams. Text is UTF-8 with Unix line ends, whatever the machine's locale. */
final class Console {
    private final InputStream in;
    private final OutputStream bytes;
    private final Writer out;
    private final PrintStream err;
    private final Progress progress;

    Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this.in = in;
        this.bytes = out;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        this.err = new PrintStream(err, true, UTF_8);
        this.progress = new Progress(this.err, terminal);
    }

    InputStream in() {
        return in;
    }

    /** Returns standard output for bytes, behind any text so far. */
    OutputStream bytes() throws IOException {
        progress.stop();
        out.flush();
        return bytes;
    }

    Writer out() {
        progress.clear();
        return out;
    }

    Progress progress() {
        return progress;
    }

    void println(String line) throws IOException {
        out().write(line + "\n");
        if (progress.isShown()) {
            out.flush();
        }
    }

    void printError(String line) {
        progress.clear();
        err.print(line + "\n");
    }

    /** Reports a failure, after what has been printed so far. */
    void complain(String message) {
        progress.stop();
        try {
            out.flush();
        } catch (IOException theSameFailure) {
            // Standard output may be what failed.
        }
        printError("esep: " + message);
    }
}
