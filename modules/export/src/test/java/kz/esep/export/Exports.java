package kz.esep.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.testkit.Sample;

/** Runs conversions in memory. */
final class Exports {
    static final Sample CNT = Sample.named("cnt.xml");

    private Exports() {}

    static byte[] bytes(Export export, Input input) throws IOException {
        var out = new ByteArrayOutputStream();
        export.convert(input, out).orElseThrow();
        return out.toByteArray();
    }

    static String text(Export export, Sample sample) throws IOException {
        return new String(bytes(export, sample.input()), UTF_8);
    }

    static List<Map<String, String>> rows(Export export, Sample sample) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(text(export, sample))) {
            return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    /** Returns the one error of a conversion, which must have written nothing. */
    static Finding refusal(Export export, Input input) throws IOException {
        var out = new ByteArrayOutputStream();
        List<Finding> errors = export.convert(input, out).findings().stream()
                .filter(Finding::isError)
                .toList();
        assertThat(errors).hasSize(1);
        assertThat(out.size()).isZero();
        return errors.get(0);
    }
}
