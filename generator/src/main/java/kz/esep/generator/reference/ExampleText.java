package kz.esep.generator.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import kz.esep.core.internal.decode.Prolog;
import kz.esep.core.spi.CodePages;

/** Reads an example for showing. */
final class ExampleText {
    private static final int MOST_CHARACTERS = 50_000;

    private ExampleText() {}

    static String of(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Prolog prolog = Prolog.of(bytes);
        Charset encoding = Optional.ofNullable(prolog.evident())
                .or(() -> prolog.label().flatMap(CodePages::forLabel))
                .orElse(UTF_8);
        String text = new String(bytes, prolog.markLength(), bytes.length - prolog.markLength(), encoding);
        return text.length() <= MOST_CHARACTERS ? text : text.substring(0, MOST_CHARACTERS) + "…";
    }
}
