package kz.esep.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.Input;
import kz.esep.core.support.CodePages;

/** An example from {@code schemas/}, as text that a test can edit. */
public record Sample(String name, String text) {
    /** The project's folder. */
    public static final Path ROOT = Path.of(System.getProperty("esep.root", "../.."));

    /** Noon in Almaty on the day of the examples. */
    public static final Clock CLOCK = Clock.fixed(Instant.parse("2024-06-14T07:00:00Z"), ZoneOffset.UTC);

    private static final Pattern ENCODING = Pattern.compile("encoding=\"([^\"]+)\"");

    public static Path path(String name) {
        return files().filter(file -> file.endsWith(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(name));
    }

    public static Sample named(String name) {
        try {
            byte[] bytes = Files.readAllBytes(path(name));
            return new Sample(name, new String(bytes, declaredIn(new String(bytes, ISO_8859_1))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the XML examples of all modules. */
    public static Stream<Sample> all() {
        return files().map(file -> String.valueOf(file.getFileName()))
                .filter(name -> name.endsWith(".xml"))
                .map(Sample::named);
    }

    public static Stream<Sample> ofModule(String module) {
        return all().filter(sample ->
                path(sample.name()).startsWith(ROOT.resolve("schemas").resolve(module)));
    }

    /** Replaces the first occurrence of a text, which must be there. */
    public Sample with(String old, String replacement) {
        return withPattern(Pattern.quote(old), Matcher.quoteReplacement(replacement));
    }

    /** Replaces the first match of a pattern, which must be there. */
    public Sample withPattern(String regex, String replacement) {
        Matcher match = Pattern.compile(regex, Pattern.DOTALL).matcher(text);
        assertThat(match.find()).as("%s has %s", name, regex).isTrue();
        return new Sample(name, match.replaceFirst(replacement));
    }

    /** Sets the first attribute or element of this name. */
    public Sample set(String field, String value) {
        return withPattern("(?<=\\s" + field + "=\")[^\"]*|(?<=<" + field + ">)[^<]*", Matcher.quoteReplacement(value));
    }

    /** Removes the first attribute or element of this name. */
    public Sample without(String field) {
        return withPattern("\\s" + field + "=\"[^\"]*\"|<" + field + ">[^<]*</" + field + ">", "");
    }

    /** Returns the bytes in the encoding that the text declares. */
    public byte[] bytes() {
        return text.getBytes(declaredIn(text));
    }

    public Input input() {
        return Input.of(bytes());
    }

    public Path saveIn(Path folder) throws IOException {
        return Files.write(folder.resolve(name), bytes());
    }

    @Override
    public String toString() {
        return name;
    }

    private static Charset declaredIn(String text) {
        return ENCODING.matcher(text)
                .results()
                .findFirst()
                .flatMap(label -> CodePages.forLabel(label.group(1)))
                .orElse(UTF_8);
    }

    private static Stream<Path> files() {
        try (Stream<Path> all = Files.walk(ROOT.resolve("schemas"))) {
            return all.filter(file -> String.valueOf(file.getParent()).endsWith("examples")).sorted().toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
