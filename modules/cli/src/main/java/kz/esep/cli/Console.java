package kz.esep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** The standard streams. Text is UTF-8 with Unix line ends, whatever the machine's locale. */
final class Console {
    private final InputStream in;
    private final OutputStream bytes;
    private Writer out;
    private final BooleanSupplier interactive;
    private final PrintStream err;
    private final Progress progress;

    Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this(in, out, err, terminal, () -> false);
    }

    /**
     * Creates a console.
     *
     * @param terminal whether standard error is a terminal
     * @param interactive tells whether standard input and output both are
     */
    Console(InputStream in, OutputStream out, OutputStream err, boolean terminal, BooleanSupplier interactive) {
        this.interactive = interactive;
        this.in = in;
        this.bytes = out;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        this.err = new PrintStream(err, true, UTF_8);
        this.progress = new Progress(this.err, terminal);
    }

    InputStream in() {
        return in;
    }

    /** Returns standard output for bytes, behind any text so far. The progress line stays until there are some. */
    OutputStream bytes() {
        return new OutputStream() {
            @Override
            public void write(byte[] some, int offset, int length) throws IOException {
                progress.stop();
                out.flush();
                bytes.write(some, offset, length);
            }

            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }
        };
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

    boolean isInteractive() {
        return interactive.getAsBoolean();
    }

    /** Returns the next line after a prompt, which is empty at the end of input. */
    String readAnswer(String prompt) throws IOException {
        out().append(prompt).flush();
        var line = new ByteArrayOutputStream();
        for (int b = in.read(); b >= 0 && b != '\n'; b = in.read()) {
            line.write(b);
        }
        return line.toString(UTF_8);
    }

    interface Printing {
        void run() throws IOException;
    }

    /** Prints an account of orders that are out. If that fails the command must not, or it would invite a second run. */
    void printAfterWriting(Printing account, UnaryOperator<String> complaint) {
        try {
            account.run();
            out.flush();
        } catch (IOException e) {
            out = Writer.nullWriter();
            complain(complaint.apply(String.valueOf(e.getMessage())));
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
