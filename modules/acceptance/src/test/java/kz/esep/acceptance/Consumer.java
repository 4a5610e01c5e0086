package kz.esep.acceptance;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;

/** Another team's program, built by Maven against a release. */
record Consumer(Path root, String mainClass, String libraries) {

    static Consumer build(Path parent, Path source, UnaryOperator<String> editPom, Path settings, String repository)
            throws IOException, InterruptedException {
        Path root = Files.createTempDirectory(parent, "consumer");
        Files.copy(
                source,
                Files.createDirectories(root.resolve("src/main/java/example")).resolve(source.getFileName()));
        Files.writeString(
                root.resolve("pom.xml"),
                editPom.apply(Files.readString(Path.of("src/test/resources/consumer-pom.xml"))));
        Ran.in(
                        root,
                        "mvn",
                        "-B",
                        "-gs",
                        settings,
                        "-Dmaven.repo.local=" + withoutEsep(root),
                        "-Desep.repository=" + repository,
                        "compile")
                .expect(0);
        return new Consumer(
                root,
                "example." + source.getFileName().toString().replace(".java", ""),
                Files.readString(root.resolve("target/classpath")));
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

    String run(Object... arguments) throws IOException, InterruptedException {
        Stream<Object> java = Stream.of(
                Ran.java(),
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                "target/classes" + File.pathSeparator + libraries,
                mainClass);
        return Ran.in(root, Stream.concat(java, Stream.of(arguments)).toArray()).expect(0);
    }

    /** Returns a local repository that shares every cached library, and has nothing of ours. */
    private static Path withoutEsep(Path root) throws IOException {
        Path local = Files.createDirectory(root.resolve("local"));
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("local.repository")))) {
            for (Path group : groups.filter(each -> !each.endsWith("kz")
                            && !each.getFileName().toString().startsWith("."))
                    .toList()) {
                Files.createSymbolicLink(local.resolve(group.getFileName()), group);
            }
        }
        return local;
    }
}
