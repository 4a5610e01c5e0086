package kz.esep.generator.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.metadata.Metadata;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.MetadataRequest;
import org.eclipse.aether.resolution.MetadataResult;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What may pass for a repository without a release. The acceptance tests run Maven's real resolver. */
@DisabledOnOs(OS.WINDOWS)
class RepositoryTest {
    @TempDir
    Path folder;

    private Repository open(Object location) throws IOException {
        var system = (RepositorySystem) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {RepositorySystem.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "newDeploymentRepository" -> arguments[1];
                    case "resolveMetadata" -> List.of(resolve((MetadataRequest) ((List<?>) arguments[1]).get(0)));
                    case "resolveArtifact" -> resolve((ArtifactRequest) arguments[1]);
                    default -> null;
                });
        return new Repository(
                system,
                new DefaultRepositorySystemSession(),
                "esep",
                location.toString(),
                "kz.esep",
                folder.resolve("target"));
    }

    /** Like Maven's file transport, it takes a file that it cannot see for missing. */
    private static MetadataResult resolve(MetadataRequest request) {
        Metadata wanted = request.getMetadata();
        Path file = in(request.getRepository(), wanted.getArtifactId() + "/maven-metadata.xml");
        return Files.exists(file)
                ? new MetadataResult(request).setMetadata(wanted.setFile(file.toFile()))
                : new MetadataResult(request)
                        .setException(new MetadataNotFoundException(wanted, request.getRepository()));
    }

    private static ArtifactResult resolve(ArtifactRequest request) throws ArtifactResolutionException {
        Artifact wanted = request.getArtifact();
        RemoteRepository remote = request.getRepositories().get(0);
        Path file = in(remote, pom(wanted.getArtifactId(), wanted.getVersion()));
        if (!Files.exists(file)) {
            throw new ArtifactResolutionException(
                    List.of(new ArtifactResult(request).addException(new ArtifactNotFoundException(wanted, remote))));
        }
        return new ArtifactResult(request).setArtifact(wanted.setFile(file.toFile()));
    }

    private static Path in(RemoteRepository remote, String file) {
        return Path.of(URI.create(remote.getUrl())).resolve("kz/esep").resolve(file);
    }

    private static String pom(String artifact, String version) {
        return artifact + "/" + version + "/" + artifact + "-" + version + ".pom";
    }

    private Path repository() {
        return folder.resolve("our releases+");
    }

    private void put(String file, String text) throws IOException {
        Path path = repository().resolve("kz/esep").resolve(file);
        Files.createDirectories(path.getParent());
        Files.writeString(path, text);
    }

    private void list(String artifact, String... versions) throws IOException {
        put(
                artifact + "/maven-metadata.xml",
                Stream.of(versions)
                        .map(version -> "<version>" + version + "</version>")
                        .collect(joining(
                                "", "<metadata><versioning><versions>", "</versions></versioning></metadata>")));
    }

    private Optional<String> newest(Object location) throws IOException {
        return open(location).newestRelease().map(Version::toString);
    }

    private void assertOutOfReach(Object location, String reason) {
        assertThatThrownBy(() -> newest(location))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("Cannot reach the repository", reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "file:", "file://", "FILE://", "file://localhost", "file:///"})
    void everySpellingFindsTheReleaseAndMissesTheParent(String start) throws IOException {
        list("esep-bom", "1.0.0");
        assertThat(newest(start + repository())).contains("1.0.0");
        assertThat(newest(repository().toUri())).contains("1.0.0");
        assertOutOfReach(start + folder.resolve("share/releases"), "nor one to create it in");
        assertOutOfReach(start + folder.resolve("share/../releases"), "nor one to create it in");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"file://share", "file://share/tmp", "\\\\share\\releases", "s3:releases", "https:/releases"})
    void aPlaceOnAnotherMachineIsNoFolderBesideTheBuild(String location) {
        assertOutOfReach(location, "nor a folder of this machine");
    }

    @Test
    void aNewOrEmptyFolderHasNoRelease() throws IOException {
        assertThat(newest(repository())).isEmpty();
        assertThat(open(repository()).missingFolder()).contains(repository());
        list("esep-core", "1.0.0-SNAPSHOT", "1.0.0-rc1");
        list("esep-bom", "1.0.0-SNAPSHOT", "1.0.0-rc1");
        assertThat(newest(repository())).isEmpty();
        assertThat(open(repository()).missingFolder()).isEmpty();
    }

    @Test
    void aParentThatOnlyTheBuildWouldMakeIsMissing() {
        assertOutOfReach(folder.resolve("target/releases"), "nor one to create it in");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "kz", "kz/esep", "kz/esep/esep-bom"})
    void aLinkToNowhereOrAFileIsNoEmptyFolder(String step) throws IOException {
        Path link = repository().resolve(step);
        Files.createDirectories(link.getParent());
        Files.createSymbolicLink(link, folder.resolve("share/gone"));
        assertOutOfReach(repository(), "is no folder that can be read");
        Files.delete(link);
        Files.createFile(link);
        assertOutOfReach(repository(), "is no folder that can be read");
    }

    @Test
    void aFolderThatCannotBeReadIsNotEmpty() throws IOException {
        list("esep-bom", "1.0.0");
        Path closed = repository().resolve("kz");
        var permissions = Files.getPosixFilePermissions(closed);
        Files.setPosixFilePermissions(closed, Set.of());
        try {
            assumeThat(Files.isReadable(closed)).as("the superuser reads all").isFalse();
            assertOutOfReach(repository(), "is no folder that can be read");
        } finally {
            Files.setPosixFilePermissions(closed, permissions);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "releases"})
    void theEmptyMountPointOfAShareIsNoRepository(String below) throws IOException {
        Path point = Files.createDirectory(folder.resolve("the share")).toRealPath();
        String entry = "nas:/esep " + point.toString().replace(" ", "\\040") + " nfs defaults 0 0\n";
        Path declared = Files.writeString(folder.resolve("fstab"), "# A /tmp comment\n/dev/a / ext4\n" + entry);
        Path mounted = Files.writeString(folder.resolve("mounts"), "/dev/a / ext4\n");
        var share = new RepositoryFolder(point.resolve(below));
        assertThatThrownBy(() -> share.checkMounted(declared, mounted)).hasMessageContaining(point + " is not mounted");
        new RepositoryFolder(folder.resolve("the share 2")).checkMounted(declared, mounted);
        share.checkMounted(declared, Files.writeString(mounted, entry));
    }

    @Test
    void aReleaseCountsEvenIfItsMetadataIsLostOrStale() throws IOException {
        put(pom("esep-bom", "1.0.0"), "");
        put(pom("esep-bom", "1.1.0"), "");
        assertThat(newest(repository())).contains("1.1.0");
        list("esep-bom", "1.0.0");
        // The upload of 1.2.0 broke off before its BOM.
        list("esep-core", "1.0.0", "1.1.0", "1.2.0");
        assertThat(newest(repository())).contains("1.1.0");
    }

    @Test
    void librariesWithoutABomAreNoEmptyRepository() throws IOException {
        list("esep-core", "1.0.0");
        assertThatThrownBy(() -> newest(repository())).hasMessageContaining("holds esep-core 1.0.0 but no esep-bom");
    }

    @Test
    void aReleaseThatIsNotThereCannotBeComparedWith() throws IOException {
        list("esep-bom", "1.0.0");
        assertThatThrownBy(() -> open(repository()).fetch(Version.parse("1.1.0")))
                .hasMessageContaining("has no release 1.1.0");
    }
}
