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
import java.util.stream.Stream;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;

/** A copy of the project's sources, without anything built, for a test to edit and build. */
record Checkout(Path root) {

    static Checkout copyTo(Path root) throws IOException {
        for (Path file : sources()) {
            Path copy = root.resolve(Sample.ROOT.relativize(file).toString());
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
        }
        return new Checkout(root);
    }

    static List<Path> sources() throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(Sample.ROOT, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return Stream.of("target", ".git", ".repository", ".idea").anyMatch(folder::endsWith)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                files.add(file);
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    void edit(String file, String old, String replacement) throws IOException {
        Files.writeString(
                root.resolve(file),
                new Sample(file, Files.readString(root.resolve(file)))
                        .with(old, replacement)
                        .text());
    }

    Ran maven(Object... arguments) throws IOException, InterruptedException {
        return Ran.in(
                root,
                Stream.concat(
                                Stream.of("mvn", "-B", "-Dmaven.repo.local=" + System.getProperty("local.repository")),
                                Stream.of(arguments))
                        .toArray());
    }
}
