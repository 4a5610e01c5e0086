package kz.esep.desk.internal.orders;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a draft came from.
 *
 * @param address the page on which it was started
 * @param typed what was entered there, by name
 * @param table the file that holds its rows, alone in its folder
 * @param marks what it shares with any draft that corrects it: the browser's tab, an earlier draft, a file's name
 */
record DraftOrigin(
        Way way,
        String address,
        Map<String, String> typed,
        @Nullable Path table,
        Set<String> marks) {
    enum Way {
        FORM,
        PASTED_ROWS,
        FILE,
        CANCELLATION
    }
}
