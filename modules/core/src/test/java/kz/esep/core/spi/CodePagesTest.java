package kz.esep.core.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HexFormat;
import kz.esep.core.support.CodePages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePagesTest {
    private static final String KAZAKH = "ӘәҒғҚқҢңӨөҰұҮүҺһІі Яя";

    @ParameterizedTest
    @CsvSource({
        "KZ-1048, a3bcaaba8d9dbdbea5b4a1a2afbf8e9eb2b320dfff",
        "rk1048, a3bcaaba8d9dbdbea5b4a1a2afbf8e9eb2b320dfff",
        "PT154, aaba81838d9d8c9ca4b5a6b187898e9eb2b320dfff",
        "Cyrillic-Asian, aaba81838d9d8c9ca4b5a6b187898e9eb2b320dfff"
    })
    void holdsTheKazakhLettersWhereTheStandardsPutThem(String label, String hex) {
        Charset page = CodePages.forLabel(label).orElseThrow();
        assertThat(HexFormat.of().formatHex(KAZAKH.getBytes(page))).isEqualTo(hex);
        assertThat(new String(HexFormat.of().parseHex(hex), page)).isEqualTo(KAZAKH);
    }

    @Test
    void knowsWhatItLacks() {
        assertThat(CodePages.KZ_1048.newEncoder().canEncode("₸")).isFalse();
        assertThat(CodePages.forLabel("no such")).isEmpty();
    }
}
