package kz.esep.owner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Build, and show how the schemas and their results differ from a release, and whom each change breaks.")
final class DiffCommand implements Callable<Integer> {
    @Option(
            names = "--repository",
            paramLabel = "URL|DIR",
            description = "The release repository. Default: .repository in the checkout.")
    @Nullable
    String repository;

    @Option(names = "--against", paramLabel = "VERSION", description = "The release. Default: the newest.")
    @Nullable
    String against;

    @Parameters(paramLabel = "-- OPTION", description = "Options for Maven, which holds the credentials.")
    List<String> mavenOptions = List.of();

    private final Checkout checkout;

    DiffCommand(Checkout checkout) {
        this.checkout = checkout;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "mvn", "-B", "-q", "-Dquick", "-Desep.target=target/quick", "-Dmaven.test.skip", "-Pdiff", "package"));
        if (repository != null) {
            // Maven runs in the checkout, and the user may not.
            command.add("-Desep.repository="
                    + (repository.matches("\\w{2,}:.*")
                            ? repository
                            : Path.of(repository).toAbsolutePath()));
        }
        if (against != null) {
            command.add("-Desep.against=" + against);
        }
        command.addAll(mavenOptions);
        return new ProcessBuilder(command)
                                .directory(checkout.root().toFile())
                                .inheritIO()
                                .start()
                                .waitFor()
                        == 0
                ? 0
                : 2;
    }
}
