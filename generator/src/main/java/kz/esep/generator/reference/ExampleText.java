package kz.esep.generator.reference;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import kz.esep.core.support.FileStart;

/** Reads an example for showing. */
final class ExampleText {
    private static final int MOST_CHARACTERS = 50_000;

    private ExampleText() {}

    static String of(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        FileStart fileStart = FileStart.of(bytes);
        Charset encoding = fileStart.encoding();
        String text = new String(bytes, fileStart.markLength(), bytes.length - fileStart.markLength(), encoding);
        return text.length() <= MOST_CHARACTERS ? text : text.substring(0, MOST_CHARACTERS) + "…";
    }
}
