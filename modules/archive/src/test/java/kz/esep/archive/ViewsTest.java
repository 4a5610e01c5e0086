package kz.esep.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.support.SchemaShape;
import kz.esep.core.support.SqlNames;
import kz.esep.export.Export;
import kz.esep.export.Target;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.QuickBuild;
import kz.esep.owner.sample.ExampleValues;
import kz.esep.owner.sample.Samples;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;

/** Random documents of our formats and of the invented ones, which have every construct of XSD. */
class ViewsTest extends OnBothDatabases {
    private static final int SEEDS = 4;

    private static String comparable(String text) {
        if (text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)")) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)(Z|[+-]\\d\\d:\\d\\d|[ T]00:00:00)$", "$1")
                .replaceFirst("^(\\d{4}-\\d\\d-\\d\\d) ", "$1T");
    }

    /** Returns each row as its values by their headings. SQLite keeps every text as it is. */
    private List<Map<String, String>> rows(List<List<String>> table) {
        return table.stream()
                .skip(1)
                .map(row -> IntStream.range(0, row.size())
                        .filter(i -> !row.get(i).isEmpty())
                        .boxed()
                        .collect(Collectors.<Integer, String, String>toMap(
                                i -> table.get(0).get(i),
                                i -> database == Database.SQLITE ? row.get(i) : comparable(row.get(i)))))
                .toList();
    }

    @Test
    void theViewEqualsTheCsvAndExportGivesTheSameBytes() throws IOException, SQLException {
        List<SchemaModule> modules = new ArrayList<>(SchemaModule.readAll(Sample.ROOT.resolve("schemas")));
        modules.addAll(SchemaModule.readAll(Sample.ROOT.resolve("modules/unpublished/constructs/src/test/schemas")));
        use(database.fresh(folder));
        try (var build = new QuickBuild()) {
            List<Format<?>> formats = build.compile(modules, document -> true);
            Iterator<Format<?>> each = formats.iterator();
            for (SchemaModule module : modules) {
                for (int i = 0; i < module.documents().size(); i++) {
                    Format<?> format = each.next();
                    Samples samples = Samples.of(format, ExampleValues.of(module.examples()));
                    archive = archive.withFormats(Formats.of(List.of(format)));
                    for (int seed = 0; seed < SEEDS; seed++) {
                        check(
                                format,
                                samples.ordinary(seed, DAY.plusDays(seed))
                                        .orElseThrow()
                                        .bytes());
                    }
                    for (var covering :
                            samples.covering(List.of(DAY)).stream().limit(SEEDS).toList()) {
                        check(format, covering.bytes());
                    }
                }
            }
        }
    }

    private void check(Format<?> format, byte[] document) throws IOException, SQLException {
        var csv = new ByteArrayOutputStream();
        boolean valid = Export.to(Target.CSV)
                .withFormats(Formats.of(List.of(format)))
                .raw()
                .convert(Input.of(document), csv)
                .isValid();
        Loaded loaded = archive.load(List.of(Files.write(folder.resolve("document.xml"), document)), null)
                .get(0);
        assertThat(loaded.outcome()).as("%s", loaded).isNotEqualTo(Loaded.Outcome.FAILED);
        assertThat(loaded.outcome() != Loaded.Outcome.REFUSED).isEqualTo(valid);
        if (loaded.outcome() == Loaded.Outcome.COPY || !valid) {
            return;
        }
        long id = loaded.report().id();
        archive.accept(id);
        assertThat(exported(id)).isEqualTo(document);

        List<List<String>> wanted = new ArrayList<>(CsvReader.builder().ofCsvRecord(csv.toString(UTF_8)).stream()
                .map(CsvRecord::getFields)
                .toList());
        List<List<String>> view =
                table("SELECT * FROM " + SqlNames.view(format.descriptor()) + " WHERE report_id = " + id);
        Set<String> taken = new HashSet<>(Set.of("day", "report_id"));
        List<String> headings = wanted.get(0).stream()
                .map(heading -> SqlNames.free(heading, taken))
                .toList();
        wanted.set(0, headings);
        if (!SchemaShape.isWide(format.descriptor())) {
            assertThat(view.get(0)).startsWith(headings.toArray(String[]::new)).hasSize(headings.size() + 2);
        }
        List<Map<String, String>> found = rows(view);
        found.forEach(row -> row.keySet()
                .removeIf(name -> !headings.contains(name)
                        && (name.endsWith("#") || name.equals("day") || name.equals("report_id"))));
        assertThat(found)
                .as(new String(document, UTF_8).replace("%", "%%"))
                .containsExactlyInAnyOrderElementsOf(rows(wanted));
    }
}
