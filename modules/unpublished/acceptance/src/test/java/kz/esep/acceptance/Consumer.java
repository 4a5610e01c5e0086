package kz.esep.acceptance;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;

/** Another team's program, built by Maven against a release. */
record Consumer(Path root, String mainClass, String libraries) {

    private static final String LOCAL_REPOSITORY = "local";

    /** The first source is the main class. */
    static Consumer build(
            Path parent, List<Path> sources, UnaryOperator<String> editPom, Path settings, String repository)
            throws IOException, InterruptedException {
        Path root = Files.createTempDirectory(parent, "consumer");
        for (Path source : sources) {
            Files.copy(
                    source,
                    Files.createDirectories(root.resolve("src/main/java/example"))
                            .resolve(source.getFileName()));
        }
        String pom = editPom.apply(Files.readString(Path.of("src/test/resources/consumer-pom.xml")));
        Files.writeString(root.resolve("pom.xml"), pom);
        linkCachedLibraries(root.resolve(LOCAL_REPOSITORY));
        maven(root, settings, repository, pom.contains("maven-jar-plugin") ? "package" : "compile")
                .expect(0);
        return new Consumer(
                root,
                "example." + sources.get(0).getFileName().toString().replace(".java", ""),
                Files.readString(root.resolve("target/classpath")));
    }

    static Ran maven(Path root, Path settings, String repository, String... arguments)
            throws IOException, InterruptedException {
        return Ran.in(
                root,
                Map.of("MAVEN_OPTS", String.join(" ", Ran.SHORT_RUN)),
                "mvn",
                "-B",
                "-gs",
                settings,
                "-Dmaven.repo.local=" + root.resolve(LOCAL_REPOSITORY),
                "-Desep.repository=" + repository,
                arguments);
    }

    /** Returns a pom with more dependencies, each as group:artifact with an optional :version. */
    static String with(String pom, String... dependencies) {
        String added = Stream.of(dependencies)
                .map(each -> each.split(":", -1))
                .map(part -> "<dependency><groupId>" + part[0] + "</groupId><artifactId>" + part[1] + "</artifactId>"
                        + (part.length > 2 ? "<version>" + part[2] + "</version>" : "") + "</dependency>")
                .collect(joining());
        int end = pom.lastIndexOf("</dependencies>");
        return pom.substring(0, end) + added + pom.substring(end);
    }

    String classPath() {
        return "target/classes" + File.pathSeparator + libraries;
    }

    String run(Object... arguments) throws IOException, InterruptedException {
        return Ran.in(
                        root,
                        Ran.java(),
                        Ran.SHORT_RUN,
                        "-Dfile.encoding=UTF-8",
                        "-Dstdout.encoding=UTF-8",
                        "-cp",
                        classPath(),
                        mainClass,
                        arguments)
                .expect(0);
    }

    /** Makes a local repository that shares every cached library, and has nothing of ours. */
    private static void linkCachedLibraries(Path local) throws IOException {
        Files.createDirectory(local);
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("local.repository")))) {
            for (Path group : groups.filter(each -> !each.endsWith("kz")
                            && !each.getFileName().toString().startsWith("."))
                    .toList()) {
                Files.createSymbolicLink(local.resolve(group.getFileName()), group);
            }
        }
    }
}
