package kz.esep.archive.internal.load;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kz.esep.archive.internal.ArchiveMessages;
import kz.esep.archive.internal.Context;
import kz.esep.archive.internal.store.Content;
import kz.esep.archive.internal.tables.RecordRows;
import kz.esep.archive.internal.tables.SchemaHistory;
import kz.esep.core.Finding;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Validation;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Severity;
import kz.esep.core.support.FindingIds;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.RecordHandler;
import kz.esep.core.table.TableConsumer;
import kz.esep.core.table.Tables;
import org.jspecify.annotations.Nullable;

/** One pass over a file, which gathers all that the archive stores about it. No database is involved. */
final class ReadFile implements TableConsumer, Closeable {
    /** What exists once the format is known. */
    record Parts(Tables tables, RecordRows rows, Coverage coverage, RepeatedRows repeats) {}

    private final List<Finding> findings = new ArrayList<>();
    private @Nullable Parts parts;

    Content read(InputStream file, Formats formats, Context context) throws IOException {
        Validation validation = formats.tables(Input.of(file), this);
        findings.addAll(validation.findings());
        String format = requireNonNullElse(validation.formatId(), "");
        LocalDate day = parts == null ? null : parts.coverage().day().orElse(null);
        if (parts == null || !validation.isValid()) {
            return Content.refused(format, day);
        }
        RepeatedRows repeats = parts.repeats();
        if (repeats.count() > 0) {
            findings.add(ArchiveMessages.get("repeated-row", repeats.count())
                    .toFinding(Severity.WARNING, context.language())
                    .at(repeats.firstLine(), 1));
        }
        if (parts.coverage().days().size() > 1) {
            findings.add(ArchiveMessages.get(
                            "several-days",
                            parts.coverage().days().first(),
                            parts.coverage().days().last())
                    .toFinding(Severity.WARNING, context.language()));
        }
        boolean skipped = findings.stream()
                .map(Finding::rule)
                .anyMatch(Set.of(FindingIds.UNKNOWN_BLOCK, FindingIds.UNKNOWN_FIELD)::contains);
        return new Content(
                true,
                format,
                day,
                parts.coverage().covers(),
                skipped ? "" : parts.rows().digest(),
                SchemaHistory.digest(parts.tables().root().descriptor()),
                parts.tables().main().place().path(),
                validation.findings().size(),
                repeats.count());
    }

    List<Finding> findings() {
        return findings;
    }

    Parts parts() {
        return requireNonNull(parts);
    }

    @Override
    public List<RecordHandler> passes(Tables tables) {
        Descriptor format = tables.root().descriptor();
        var all = new Parts(tables, new RecordRows(tables), new Coverage(format), new RepeatedRows(tables.main()));
        parts = all;
        RecordHandler repeats = format.identity() != null && format.identity().distinctRows()
                ? tables.main().rows(all.repeats())
                : record -> {};
        return List.of(new RecordHandler() {
            @Override
            public void open(PlacedNode record) throws IOException {
                all.rows().open(record);
                all.coverage().open(record);
                repeats.open(record);
            }

            @Override
            public void close(PlacedNode record) throws IOException {
                all.rows().close(record);
                all.coverage().close(record);
                repeats.close(record);
            }

            @Override
            public void end() throws IOException {
                all.rows().end();
            }
        });
    }

    @Override
    public void close() throws IOException {
        if (parts != null) {
            parts.rows().close();
        }
    }
}
