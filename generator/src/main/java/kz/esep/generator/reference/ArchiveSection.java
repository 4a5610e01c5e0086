package kz.esep.generator.reference;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.support.SchemaTables;
import kz.esep.core.support.SqlNames;
import kz.esep.core.support.SqlType;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;
import kz.esep.core.table.Tables;

/** The part of a document's page that shows its view and tables in the archive. */
final class ArchiveSection {
    private ArchiveSection() {}

    static void write(Descriptor format, ReferencePage page) {
        Tables tables = SchemaTables.of(format);
        page.heading(2, page.word("archive"));
        String view = ReferencePage.code(SqlNames.view(format));
        if (tables.isWide()) {
            page.paragraph(page.word("archive.wide", view));
            return;
        }
        Set<String> taken = new HashSet<>(Set.of("day", "report_id"));
        List<String> columns = Stream.concat(
                        Stream.of(Column.REPORT),
                        tables.main().columns().stream().map(Column::name))
                .map(heading -> SqlNames.free(heading, taken))
                .toList();
        page.paragraph(page.word("archive.view", view) + " " + ReferencePage.codes(columns) + ", `day`, `report_id`.");
        page.paragraph(page.word("archive.tables"));
        page.table(
                List.of("table", "inside", "column", "type", "title"),
                SchemaTables.records(tables).stream()
                        .flatMap(record -> rows(record, tables, page))
                        .toList());
    }

    private static Stream<List<String>> rows(BlockPlace record, Tables tables, ReferencePage page) {
        BlockPlace outer = record.parent();
        Set<String> taken = new HashSet<>(Set.of("report_id", "row_no", "parent_no"));
        return Stream.concat(
                Stream.of(List.of(
                        ReferencePage.code(SqlNames.table(record, tables)),
                        outer == null ? "" : ReferencePage.code(SqlNames.table(outer.record(), tables)),
                        "",
                        "",
                        "**" + page.text(record.block().title()) + "**")),
                tables.columnsOf(record).stream()
                        .map(column -> List.of(
                                "",
                                "",
                                ReferencePage.code(SqlNames.free(SqlNames.column(column), taken)),
                                SqlType.of(column.field()).name().toLowerCase(Locale.ROOT),
                                page.text(column.title()))));
    }
}
