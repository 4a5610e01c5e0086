package kz.esep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePageStreamTest {
    private static final String TEXT = "Сумма “Қайрат” — 5…";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Windows 11|sun.stdout.encoding|cp866|false|IBM866|Сумма \"Кайрат\" - 5...",
                "Windows 11|stdout.encoding|cp866|false|IBM866|Сумма \"Кайрат\" - 5...",
                "Windows 11|stdout.encoding|Cp1251|true|windows-1251|Сумма “Кайрат” — 5…",
                "Windows 11|stdout.encoding|Cp1251|false|UTF-8|" + TEXT,
                "Linux|sun.stdout.encoding|ANSI_X3.4-1968|true|UTF-8|" + TEXT
            })
    void aConsoleGetsItsCodePageAndAPipeGetsUtf8(
            String os, String property, String value, boolean interactive, Charset written, String expected)
            throws IOException {
        var system = new Properties();
        system.putAll(Map.of("os.name", os, property, value));
        var console = new ByteArrayOutputStream();
        OutputStream out = CodePageStream.around(console, "stdout", system, () -> interactive);
        for (byte b : TEXT.getBytes(UTF_8)) {
            out.write(b);
        }
        assertThat(console.toString(written)).isEqualTo(expected);
    }
}
