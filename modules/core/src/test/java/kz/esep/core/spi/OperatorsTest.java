package kz.esep.core.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorsTest {
    @ParameterizedTest
    @CsvSource({
        "950740000547, true",
        "011140001654, true",
        "950740000548, false",
        "95074000054, false",
        "95074000054a, false",
        "９50740000547, false"
    })
    void checksABin(String bin, boolean valid) {
        assertThat(Operators.bin(bin)).isEqualTo(valid);
    }

    @Test
    void weighsABinAgainWhenTheFirstRemainderIsTen() {
        // The tenth digit weighs 10 in the first pass and 1 in the second.
        assertThat(Operators.bin("000000000101")).isTrue();
        assertThat(Operators.bin("000000000100")).isFalse();
    }

    @Test
    void refusesEveryCheckDigitWhenBothRemaindersAreTen() {
        String body = IntStream.range(0, 1000)
                .mapToObj(n -> new int[] {n / 100, n / 10 % 10, n % 10})
                .filter(d -> (d[0] + 2 * d[1] + 3 * d[2]) % 11 == 10 && (3 * d[0] + 4 * d[1] + 5 * d[2]) % 11 == 10)
                .map(d -> "" + d[0] + d[1] + d[2] + "00000000")
                .findFirst()
                .orElseThrow();
        assertThat(IntStream.range(0, 10)).noneMatch(digit -> Operators.bin(body + digit));
    }

    @Test
    void anAbsentValueFailsEveryComparison() {
        assertThat(List.of(
                        Operators.equal(null, "a"),
                        Operators.differ(null, "a"),
                        Operators.less("a", null),
                        Operators.atLeast("a", null)))
                .containsOnly(false);
        assertThat(Operators.plus(null, BigDecimal.ONE)).isNull();
    }

    @Test
    void numbersAreEqualWhateverTheirScale() {
        assertThat(Operators.equal(new BigDecimal("1.0"), new BigDecimal("1.00")))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"KZT, true", "USD, true", "KZZ, false", "XXX, false", "kzt, false"})
    void checksACurrency(String code, boolean valid) {
        assertThat(Operators.currency(code)).isEqualTo(valid);
    }
}
