package kz.esep.owner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kz.esep.core.support.Texts;

/** The files that make a format module and register it in the build. */
final class NewModule {
    /** The formats stand before this module in each list, and its entry is the pattern for theirs. */
    private static final Pattern AFTER_THE_FORMATS = Pattern.compile(
            " *<module>modules/export</module>\\R| *<dependency>\\s*<groupId>kz\\.esep</groupId>\\s*<artifactId>esep-export</artifactId>[\\s\\S]*?</dependency>\\R");

    private static final Pattern MODULE = Pattern.compile("<module>([^<]+)</module>");

    private NewModule() {}

    /** Returns nothing for a format module that exists. */
    static Map<Path, byte[]> files(Checkout checkout, String name) throws IOException {
        if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new Refused(
                    "A module's name has small Latin letters, digits and hyphens, like bank-statement, unlike " + name
                            + ".");
        }
        Path pom = checkout.root().resolve("modules").resolve(name).resolve("pom.xml");
        if (Files.exists(pom) && Files.isDirectory(checkout.schemas().resolve(name))) {
            return Map.of();
        } else if (Files.exists(pom) || name.equals("shared") || isInTheBuild(checkout, name)) {
            throw new Refused("The name " + name + " is taken by a part of Esep that is not a format.");
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(pom, template("module-pom.xml").replace("MODULE", name).getBytes(UTF_8));
        files.put(checkout.bindings(name), template("module.xjb").getBytes(UTF_8));
        for (String list : List.of("pom.xml", "modules/bom/pom.xml", "modules/cli/pom.xml")) {
            Path file = checkout.root().resolve(list);
            Matcher entries = AFTER_THE_FORMATS.matcher(Files.readString(file));
            if (!entries.find()) {
                throw new Refused(file + " does not list esep-export, before which a format is entered.");
            }
            files.put(
                    file,
                    entries.replaceAll(entry ->
                                    Matcher.quoteReplacement(entry.group().replace("export", name) + entry.group()))
                            .getBytes(UTF_8));
        }
        return files;
    }

    /** Tells whether a name is that of a module's folder, of a folder around one, or of an artifact that a POM names. */
    private static boolean isInTheBuild(Checkout checkout, String name) throws IOException {
        var poms = new StringBuilder(Files.readString(checkout.root().resolve("pom.xml")));
        for (MatchResult module : MODULE.matcher(poms).results().toList()) {
            Path pom = checkout.root().resolve(module.group(1)).resolve("pom.xml");
            poms.append(Files.exists(pom) ? Files.readString(pom) : "");
        }
        return Pattern.compile("<artifactId>esep-" + name + "<|<module>([^<]*/)?" + name + "[/<]")
                .matcher(poms)
                .find();
    }

    private static String template(String name) {
        return Texts.ofResource(NewModule.class.getResourceAsStream(name));
    }
}
