package kz.esep.reconcile;

import static java.util.stream.Collectors.toSet;
import static kz.esep.reconcile.Examples.CNT;
import static kz.esep.reconcile.Examples.DELIVERY;
import static kz.esep.reconcile.Examples.FIN;
import static kz.esep.reconcile.Examples.MRC;
import static kz.esep.reconcile.Examples.PRE;
import static kz.esep.reconcile.Examples.RECEIPT;
import static kz.esep.reconcile.Examples.SECOND_FIN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kz.esep.core.Formats;
import kz.esep.core.model.Descriptor;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;

class ReconciledPairTest {
    private record Dropped(String name, Sample sample, Descriptor format, Set<LocalDate> days) {}

    private static Dropped file(String name, Sample sample, int... daysOfJune) throws IOException {
        return new Dropped(
                name,
                sample,
                Formats.installed().recognise(sample.input()).value().orElseThrow(),
                IntStream.of(daysOfJune)
                        .mapToObj(day -> LocalDate.of(2024, 6, day))
                        .collect(toSet()));
    }

    private static List<String> pairs(Dropped... files) {
        return ReconciledPair.among(List.of(files), Dropped::format, Dropped::days, ReconciledPairTest::reconcile)
                .stream()
                .map(pair -> pair.one().name()
                        + (pair.outcome().agrees() ? " = " : " ≠ ")
                        + pair.other().name())
                .toList();
    }

    private static Reconciliation reconcile(Dropped one, Dropped other) {
        try {
            return Reconciler.create()
                    .reconcile(one.sample().input(), other.sample().input());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void everyPairOfReportsIsReconciledAndThoseThatDifferComeFirst() throws IOException {
        assertThat(pairs(file("fin", FIN, 14), file("cnt", CNT, 13, 14), file("mrc", MRC, 14), file("pre", PRE, 14)))
                .containsExactly("fin ≠ pre", "cnt ≠ pre", "fin = cnt");
    }

    @Test
    void reportsOfOtherDaysOrSessionsOrOfOneKindAreNoPair() throws IOException {
        assertThat(pairs(file("cnt", CNT, 13), file("fin", FIN, 14), file("again", FIN, 14)))
                .isEmpty();
        assertThat(pairs(file("pre", PRE, 14), file("second", SECOND_FIN, 14))).isEmpty();
    }

    @Test
    void aReportThatGivesNoDayMayBeOfAny() throws IOException {
        assertThat(pairs(file("fin", FIN, 14), file("cnt", CNT), file("again", FIN, 14)))
                .containsExactly("fin = cnt", "cnt = again");
    }

    @Test
    void reportsThatCannotBeComparedAreStillShown() throws IOException {
        assertThat(pairs(file("cnt", CNT, 14), file("stranger", FIN.set("FIRM", "OTHER"), 14)))
                .containsExactly("cnt ≠ stranger");
    }

    @Test
    void anOrderTakesTheCounterpartThatDiffersLeastWhateverItsDay() throws IOException {
        Dropped out = file("out", DELIVERY, 13);
        Dropped in = file("in", RECEIPT, 14);
        Dropped seven = file("in 7", RECEIPT.set("security_q", "7"), 14);
        assertThat(pairs(seven, out, in)).containsExactly("out = in");
        assertThat(pairs(seven, out, in, file("out 8", DELIVERY.set("security_q", "8"), 14)))
                .containsExactly("in 7 ≠ out 8", "out = in");
        assertThat(pairs(seven, in)).isEmpty();
    }
}
