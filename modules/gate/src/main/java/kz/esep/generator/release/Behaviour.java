package kz.esep.generator.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import kz.esep.generator.diff.Change;
import kz.esep.generator.diff.Impact;
import kz.esep.generator.schema.SchemaModule;

/** Runs a release and a new build on the same inputs. It needs modules that are built after this one, so it is a service. */
public interface Behaviour {

    /**
     * A result that old inputs no longer give.
     *
     * @param format the document's code
     * @param result which result, such as {@code column AMOUNT}
     * @param evidence all the inputs and values that differ, which tell this shift from another of the same result
     * @param input a small input that shows it, as Markdown
     * @param before what the release makes of that input
     * @param after what the new build does
     */
    record Shift(String format, String result, String evidence, String input, String before, String after) {
        /** Returns it as a row of the change notes. */
        public Change change() {
            return new Change(format, "old inputs give another result: " + result, Set.of(Impact.RESULTS), evidence);
        }
    }

    /** Compares two runnable jars, each given with its schemas. It leaves files in the scratch folder. */
    List<Shift> between(
            Path releasedJar, List<SchemaModule> released, Path currentJar, List<SchemaModule> current, Path scratch)
            throws IOException;
}
