package kz.esep.desk.internal.reports;

import java.util.List;
import kz.esep.core.Finding;
import kz.esep.core.model.Descriptor;
import org.jspecify.annotations.Nullable;

/**
 * What checking a file found.
 *
 * @param format null if it was not recognised
 * @param contents null if it cannot be read
 */
public record Verdict(
        Dropped file,
        @Nullable Descriptor format,
        List<Verdict.Remark> remarks,
        @Nullable Contents contents) {
    /** A finding, with its line of the file if that is text. */
    public record Remark(Finding finding, Excerpts.@Nullable Excerpt line) {}

    public long errors() {
        return remarks.stream().filter(remark -> remark.finding().isError()).count();
    }

    public long warnings() {
        return remarks.size() - errors();
    }
}
