package kz.esep.constructs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import kz.esep.core.Input;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatedTest {
    private static final Fixture DATED = new Fixture(Constructs.DATED, "dated.xsd", "DATED-1.xml");

    @TempDir
    Path folder;

    private static List<String> said(Sample document) throws IOException {
        return Constructs.DATED.read(document.input()).findings().stream()
                .map(finding -> finding.rule() + " " + finding.field())
                .toList();
    }

    private static Sample newShape() throws IOException {
        return DATED.example().with("500", "50").with("TELEX", "POST").with("<FAX>3301</FAX>", "<PURPOSE CODE='1'/>");
    }

    @Test
    void oneClassReadsBothSidesOfTheDate() throws IOException {
        assertThat(Constructs.DATED.read(DATED.example().input()).orElseThrow().getPurpose())
                .isNull();
        assertThat(Constructs.DATED
                        .read(newShape().with("2024-12-31", "2025-01-01").input())
                        .orElseThrow()
                        .getFax())
                .isNull();
    }

    @Test
    void theOldShapeFailsFromTheFirstNewDay() throws IOException {
        assertThat(said(DATED.example().with("2024-12-31", "2025-01-01")))
                .containsExactlyInAnyOrder("DATED-01 SUM", "OTHER-DAY WAY", "OTHER-DAY FAX", "BLOCK-COUNT PURPOSE");
    }

    @Test
    void theNewShapeFailsThroughTheLastOldDay() throws IOException {
        assertThat(said(newShape())).containsExactlyInAnyOrder("MISSING-VALUE FAX", "OTHER-DAY PURPOSE");
    }

    @Test
    void aWrongDateIsTheOnlyFinding() throws IOException {
        assertThat(said(DATED.example().with("2024-12-31", "soon"))).containsExactly("BAD-VALUE DAY");
    }

    @ParameterizedTest
    @CsvSource({"2024-12-31, <FAX>none</FAX>, PURPOSE", "2025-01-01, <PURPOSE CODE=\"213\", FAX"})
    void oneTableIsWrittenByTheRulesOfTheDay(LocalDate day, String present, String absent) throws IOException {
        Batch batch = Issuer.of(Ledger.at(folder.resolve("ledger.db")), folder)
                .actingOn(day)
                .create(Constructs.DATED, Input.of("FIRM,SUM,WAY\nALTYN,50,POST\n".getBytes(UTF_8)))
                .orElseThrow();
        assertThat(batch.orders().get(0).file())
                .content(UTF_8)
                .contains(present)
                .doesNotContain(absent);
    }
}
