package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kz.esep.core.Formats;
import kz.esep.core.model.Language;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;

/** Checks across the whole source tree. */
class ProjectIT {
    private static List<Path> sources(String ending) throws IOException {
        return Checkout.PROJECT.sources().stream()
                .filter(file ->
                        file.toString().endsWith(ending) && !file.toString().contains("/src/test/"))
                .toList();
    }

    /** Returns each message's placeholders by its key. */
    private static Map<String, Set<String>> placeholders(Path file) throws IOException {
        var messages = new Properties();
        messages.load(new StringReader(Files.readString(file)));
        Map<String, Set<String>> found = new TreeMap<>();
        for (String key : messages.stringPropertyNames()) {
            // MessageFormat would swallow an apostrophe.
            assertThat(messages.getProperty(key))
                    .as("%s in %s", key, file)
                    .isNotBlank()
                    .doesNotContain("'");
            found.put(
                    key,
                    Pattern.compile("\\{\\d}")
                            .matcher(messages.getProperty(key))
                            .results()
                            .map(MatchResult::group)
                            .collect(Collectors.toSet()));
        }
        return found;
    }

    @Test
    void everyMessageIsTranslatedWithTheSamePlaceholders() throws IOException {
        assertThat(sources("messages_en.properties")).hasSizeGreaterThan(4).allSatisfy(english -> {
            for (Language language : Language.values()) {
                assertThat(placeholders(english.resolveSibling("messages_" + language.tag() + ".properties")))
                        .isEqualTo(placeholders(english));
            }
        });
    }

    @Test
    void everyKeyInTheCodeHasAMessage() throws IOException {
        Pattern use = Pattern.compile(
                "(?:Messages\\.get|refus(?:al|ed)|unreadable|\\.say|Session\\.message|WrongCall)\\(\\s*\"([\\w.-]*\\w)\"");
        Map<String, Set<String>> keysByModule = new TreeMap<>();
        for (Path english : sources("messages_en.properties")) {
            keysByModule
                    .computeIfAbsent(moduleOf(english), module -> new HashSet<>())
                    .addAll(placeholders(english).keySet());
        }
        for (Path source : sources(".java")) {
            assertThat(keysByModule.getOrDefault(moduleOf(source), Set.of()))
                    .as(source.toString())
                    .containsAll(use.matcher(Files.readString(source))
                            .results()
                            .map(key -> key.group(1))
                            .toList());
        }
    }

    private static String moduleOf(Path source) {
        return source.toString().substring(0, source.toString().indexOf("/src/"));
    }

    @Test
    void xmllintAcceptsEverySchemaWithItsExample() throws IOException, InterruptedException {
        Ran.needs("xmllint");
        int documents = 0;
        for (Path xsd : sources(".xsd")) {
            Matcher example = Pattern.compile(" example=\"([^\"]+)\"").matcher(Files.readString(xsd));
            if (example.find()) {
                Ran.in(xsd.getParent(), "xmllint", "--nonet", "--noout", "--schema", xsd, example.group(1))
                        .expect(0);
                documents++;
            }
        }
        assertThat(documents).isGreaterThanOrEqualTo((int) Formats.installed().all().stream()
                .filter(format -> !format.descriptor().published())
                .count());
    }

    @Test
    void everyFormatModuleIsInTheBomAndHasNoHandWrittenJava() throws IOException {
        try (Stream<Path> folders = Files.list(Sample.ROOT.resolve("schemas"))) {
            assertThat(folders.filter(Files::isDirectory)
                            .map(folder -> folder.getFileName().toString()))
                    .isNotEmpty()
                    .allSatisfy(module -> {
                        assertThat(Sample.ROOT.resolve("modules/bom/pom.xml"))
                                .content(UTF_8)
                                .contains(">esep-" + module + "<");
                        assertThat(Sample.ROOT.resolve("modules/" + module + "/src/main"))
                                .doesNotExist();
                    });
        }
    }

    @Test
    void theReadmeShowsTheConsumersCode() throws IOException {
        String readme = Files.readString(Sample.ROOT.resolve("README.md"));
        int start = readme.indexOf("```java") + "```java".length();
        assertThat(Sample.ROOT.resolve("modules/unpublished/acceptance/src/test/java/example/Example.java"))
                .content(UTF_8)
                .containsIgnoringWhitespaces(readme.substring(start, readme.indexOf("```", start)));
    }
}
