package kz.esep.generator.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.artifact.repository.metadata.Versioning;
import org.apache.maven.artifact.repository.metadata.io.xpp3.MetadataXpp3Reader;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.DefaultSessionData;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.deployment.DeployRequest;
import org.eclipse.aether.metadata.DefaultMetadata;
import org.eclipse.aether.metadata.Metadata;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.MetadataRequest;
import org.eclipse.aether.resolution.MetadataResult;
import org.jspecify.annotations.Nullable;

/** The release repository, through Maven's own resolver and so with the credentials and proxies of its settings. */
public final class Repository implements Releases {
    /** The artifact of the command. */
    public static final String COMMAND = "esep-cli";

    /** The classifier of its runnable jar. */
    public static final String RUNNABLE = "all";

    private static final String BOM = "esep-bom";
    private static final String CORE = "esep-core";

    private final RepositorySystem system;
    private final DefaultRepositorySystemSession session;
    private final RemoteRepository remote;
    private final @Nullable RepositoryFolder folder;
    private final String group;
    private final Path scratch;

    public Repository(
            RepositorySystem system,
            RepositorySystemSession build,
            String id,
            String location,
            String group,
            Path target)
            throws IOException {
        this.system = system;
        this.group = group;
        // Before anything is made, since the folder might lie below the target.
        this.folder = location.matches("(?i)https?://.*") ? null : RepositoryFolder.at(location);
        if (folder != null) {
            folder.checkReachable();
        }
        String url =
                folder == null ? location : folder.path().normalize().toUri().toString();
        this.scratch = Files.createTempDirectory(Files.createDirectories(target), "released");
        // An empty local repository and no reactor: otherwise this very build could answer for the release.
        this.session = new DefaultRepositorySystemSession(build);
        session.setLocalRepositoryManager(system.newLocalRepositoryManager(
                        session,
                        new LocalRepository(scratch.resolve("downloads").toFile())))
                .setWorkspaceReader(null)
                .setData(new DefaultSessionData())
                .setOffline(false)
                .setChecksumPolicy(RepositoryPolicy.CHECKSUM_POLICY_FAIL)
                .setUpdatePolicy(RepositoryPolicy.UPDATE_POLICY_ALWAYS);
        this.remote = system.newDeploymentRepository(session, new RemoteRepository.Builder(id, "default", url).build());
        sendCredentialsUnasked(id);
    }

    /** Some repositories answer a stranger with 404 and not 401, which would pass for a first release. */
    private void sendCredentialsUnasked(String id) {
        session.setConfigProperty("aether.connector.http.preemptiveAuth", true);
        session.setConfigProperty("aether.transport.http.preemptiveAuth", true);
        // Before 3.9, Maven talks through Wagon, which takes the option from the server's entry in the settings.
        String key = "aether.connector.wagon.config." + id;
        PlexusConfiguration wagon = session.getConfigProperties().get(key) instanceof PlexusConfiguration given
                ? given
                : new XmlPlexusConfiguration("configuration");
        wagon.getChild("httpConfiguration")
                .getChild("all")
                .getChild("usePreemptive")
                .setValue("true");
        session.setConfigProperty(key, wagon);
    }

    /** Returns its folder, if that has yet to be made. */
    public Optional<Path> missingFolder() {
        return Optional.ofNullable(folder).map(RepositoryFolder::path).filter(Files::notExists);
    }

    /** Asks for the files themselves, since an upload that broke off leaves some that no metadata lists. */
    public boolean holdsAnyOf(List<Artifact> artifacts) throws IOException {
        for (Artifact built : artifacts) {
            if (!built.isSnapshot() && holds(built.setFile(null))) {
                return true;
            }
        }
        return false;
    }

    private boolean holds(Artifact wanted) throws IOException {
        // What an upload has left may lack its checksum too. It is kept apart from the downloads that are checked.
        var lenient =
                new DefaultRepositorySystemSession(session).setChecksumPolicy(RepositoryPolicy.CHECKSUM_POLICY_IGNORE);
        lenient.setLocalRepositoryManager(system.newLocalRepositoryManager(
                lenient, new LocalRepository(scratch.resolve("unchecked").toFile())));
        try {
            system.resolveArtifact(lenient, new ArtifactRequest(wanted, List.of(remote), null));
            return true;
        } catch (ArtifactResolutionException e) {
            if (!e.getResult().isMissing()) {
                throw unreachable(e);
            }
            return false;
        }
    }

    @Override
    public List<Version> versions(String artifactId) throws IOException {
        var metadata =
                new DefaultMetadata(group, artifactId, "maven-metadata.xml", Metadata.Nature.RELEASE_OR_SNAPSHOT);
        MetadataResult result = system.resolveMetadata(session, List.of(new MetadataRequest(metadata, remote, null)))
                .get(0);
        if (result.isMissing()) {
            return List.of();
        }
        if (!result.isResolved()) {
            throw unreachable(result.getException());
        }
        try (InputStream in =
                Files.newInputStream(result.getMetadata().getFile().toPath())) {
            Versioning versioning = new MetadataXpp3Reader().read(in, false).getVersioning();
            if (versioning == null) {
                throw new XmlPullParserException("its answer is not Maven metadata");
            }
            return versioning.getVersions().stream()
                    .flatMap(text -> Version.tryParse(text).stream())
                    .toList();
        } catch (XmlPullParserException e) {
            throw unreachable(e);
        }
    }

    /** A release is whole if its BOM is there, whether or not the BOM's metadata, which can be lost or stale, says so. */
    @Override
    public Optional<Version> newestRelease() throws IOException {
        List<Version> listed = versions(BOM);
        List<Version> uploaded = versions(CORE);
        List<String> folders = folder == null ? List.of() : folder.list(group.replace('.', '/') + "/" + BOM);
        List<Version> candidates = Stream.of(
                        listed.stream(),
                        uploaded.stream(),
                        folders.stream().flatMap(name -> Version.tryParse(name).stream()))
                .flatMap(versions -> versions)
                .filter(Version::isRelease)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        for (Version version : candidates) {
            if (listed.contains(version) || hasBom(version)) {
                return Optional.of(version);
            }
        }
        Optional<Version> headless =
                uploaded.stream().filter(Version::isRelease).findFirst();
        if (headless.isPresent()) {
            throw new IOException("The repository " + remote.getUrl() + " holds " + CORE + " " + headless.get()
                    + " but no " + BOM + ", so it is neither empty nor has it a release to compare with. Restore " + BOM
                    + ", or remove " + group + " there if the first upload broke off.");
        }
        return Optional.empty();
    }

    private boolean hasBom(Version version) throws IOException {
        return holds(new DefaultArtifact(group, BOM, "pom", version.toString()));
    }

    @Override
    public Released fetch(Version version) throws IOException {
        if (!hasBom(version)) {
            throw new IOException("The repository " + remote.getUrl() + " has no release " + version + ".");
        }
        Map<String, Path> jars = new TreeMap<>();
        try (InputStream bom = Files.newInputStream(download(BOM, "", "pom", version))) {
            for (Dependency library :
                    new MavenXpp3Reader().read(bom).getDependencyManagement().getDependencies()) {
                jars.put(library.getArtifactId(), download(library.getArtifactId(), "", "jar", version));
            }
        } catch (XmlPullParserException e) {
            throw unreachable(e);
        }
        return Released.of(jars, scratch.resolve("schemas"));
    }

    /** Returns a release's runnable command, which holds all its libraries. */
    public Path runnableJar(Version version) throws IOException {
        return download(COMMAND, RUNNABLE, "jar", version);
    }

    /** Uploads a build. The BOM goes last, so that a release counts as one only when it is whole. */
    public void upload(List<Artifact> artifacts) throws IOException {
        try {
            for (boolean bom : List.of(false, true)) {
                List<Artifact> part = artifacts.stream()
                        .filter(artifact -> artifact.getArtifactId().equals(BOM) == bom)
                        .toList();
                system.deploy(session, new DeployRequest().setRepository(remote).setArtifacts(part));
            }
        } catch (RepositoryException e) {
            throw new IOException("The upload to " + remote.getUrl() + " failed: " + e.getMessage(), e);
        }
    }

    private Path download(String artifactId, String classifier, String extension, Version version) throws IOException {
        var artifact = new DefaultArtifact(group, artifactId, classifier, extension, version.toString());
        var request = new ArtifactRequest(artifact, List.of(remote), null);
        try {
            return system.resolveArtifact(session, request)
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (RepositoryException e) {
            throw unreachable(e);
        }
    }

    private IOException unreachable(Exception cause) {
        return new IOException(
                "Cannot read the repository " + remote.getUrl() + ", so nothing was published: " + cause.getMessage(),
                cause);
    }
}
