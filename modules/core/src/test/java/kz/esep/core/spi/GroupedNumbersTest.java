package kz.esep.core.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import kz.esep.core.support.GroupedNumbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupedNumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1 500,25|1500.25",
                "1\u00A0500|1500",
                "1\u202F500\u2009000.5|1500000.5",
                "1,500.25|1500.25",
                "1.500,25|1500.25",
                "1,500,000|1500000",
                "1'500|1500",
                "0,500|0.500",
                "1500,500|1500.500",
                "−7,5|-7.5"
            })
    void readsWhatHasOneReading(String text, BigDecimal expected) {
        assertThat(GroupedNumbers.parse(text)).contains(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,500", "1.500", "15 00", "1,50,000", "1E3", "1 500 ₸", "(5)", "", "1,5,"})
    void refusesTheRest(String text) {
        assertThat(GroupedNumbers.parse(text)).isEmpty();
    }
}
