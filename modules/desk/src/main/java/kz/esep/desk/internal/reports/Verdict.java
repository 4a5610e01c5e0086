package kz.esep.desk.internal.reports;

import java.util.List;
import java.util.Map;
import kz.esep.core.Finding;
import kz.esep.core.model.Descriptor;
import org.jspecify.annotations.Nullable;

/**
 * What checking a file found.
 *
 * @param format null if it was not recognised
 * @param lines the line of the file that each finding speaks of, if the file is text
 * @param contents null if it cannot be read
 */
public record Verdict(
        WorkingCopy file,
        @Nullable Descriptor format,
        List<Finding> findings,
        Map<Finding, Excerpts.Excerpt> lines,
        @Nullable Contents contents) {
    public long errors() {
        return findings.stream().filter(Finding::isError).count();
    }

    public long warnings() {
        return findings.size() - errors();
    }
}
