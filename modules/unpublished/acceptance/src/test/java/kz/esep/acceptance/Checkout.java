package kz.esep.acceptance;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;

/** The project's sources, or a copy of them for a test to edit and build. */
record Checkout(Path root) {

    static final Checkout PROJECT = new Checkout(Sample.ROOT);

    /** Copies the sources, without anything built. */
    Checkout copyTo(Path folder) throws IOException {
        for (Path file : sources()) {
            Path copy = folder.resolve(root.relativize(file).toString());
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
        }
        return new Checkout(folder);
    }

    List<Path> sources() throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return Stream.of("target", ".git", ".repository", ".idea").anyMatch(folder::endsWith)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                // In a worktree, .git is a file.
                if (!file.endsWith(".git")) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    /** Returns the jars that have been built of the published modules, by artifact id. The shaded parsers are no API. */
    Map<String, Path> publishedJars(String version) throws IOException {
        Map<String, Path> jars = new TreeMap<>();
        Matcher modules = Pattern.compile("<module>(.+)</module>").matcher(Files.readString(root.resolve("pom.xml")));
        while (modules.find()) {
            Path module = root.resolve(modules.group(1));
            String pom = Files.readString(module.resolve("pom.xml"));
            String artifact = pom.replaceFirst("(?s).*?</parent>.*?<artifactId>(.+?)<.*", "$1");
            Path jar = module.resolve("target/" + artifact + "-" + version + ".jar");
            if (Files.exists(jar) && !pom.contains("<esep.unpublished>true") && !artifact.equals("esep-shaded")) {
                jars.put(artifact, jar);
            }
        }
        return jars;
    }

    /** Takes back the edits of a file. */
    void restore(String file) throws IOException {
        Files.write(root.resolve(file), Files.readAllBytes(PROJECT.root.resolve(file)));
    }

    void edit(String file, String old, String replacement) throws IOException {
        Files.writeString(
                root.resolve(file),
                new Sample(file, Files.readString(root.resolve(file)))
                        .with(old, replacement)
                        .text());
    }

    Ran maven(Object... arguments) throws IOException, InterruptedException {
        return Ran.in(root, "mvn", "-B", "-Dmaven.repo.local=" + System.getProperty("local.repository"), arguments);
    }
}
