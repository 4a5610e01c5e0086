package kz.esep.owner.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.support.AtomicFile;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.schema.SchemaModule;

/** The Java sources of one module, and which of them have yet to be compiled. */
final class ModuleSources {
    private static final Pattern MEMBER = Pattern.compile("(?m)^ *public [^{=;]*");

    private static final String TOOL =
            digest(Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                    .map(entry -> entry + new File(entry).lastModified())
                    .collect(joining("\n", Runtime.version().toString(), ""))
                    .getBytes(UTF_8));

    private final SchemaModule module;
    private final ModuleOutput output;
    private final List<Path> xjbFiles;
    private final Set<String> xjcInputs = new HashSet<>();
    private final Path notes;
    private final Map<String, byte[]> ofXjc = new TreeMap<>();

    /** Throws {@link kz.esep.generator.schema.SchemaException} for what the generator refuses. */
    ModuleSources(SchemaModule module, Path bindings, Path notes) throws IOException {
        Path own = bindings.resolve(module.name() + ".xjb");
        this.module = module;
        this.notes = notes;
        this.output = ModuleOutput.of(module, "").checkedAgainst(own);
        this.xjbFiles = Stream.of(bindings.resolve("shared.xjb"), own)
                .filter(Files::exists)
                .toList();
        output.binding().values().forEach(file -> xjcInputs.add(digest(file)));
        for (Path file : xjbFiles) {
            xjcInputs.add(digest(Files.readAllBytes(file)));
        }
    }

    SchemaModule module() {
        return module;
    }

    boolean needsXjc() {
        return !xjcInputs.equals(noted(".inputs"));
    }

    /** Makes the classes, unless they are made, and returns the mistakes. */
    Set<String> runXjc(Path scratch) throws IOException {
        if (!ofXjc.isEmpty()) {
            return Set.of();
        }
        return Xjc.run(
                module.root().resolve(module.name()),
                output.binding(),
                xjbFiles,
                scratch.resolve(module.name()),
                ofXjc);
    }

    /** Returns the sources that need nothing of xjc: descriptors and rules. */
    Map<String, byte[]> definitions() {
        Map<String, byte[]> sources = new TreeMap<>(output.sources());
        sources.remove("module-info.java");
        sources.remove(output.provider().replace('.', '/') + ".java");
        return sources;
    }

    /** Returns the sources of xjc, if it has run. */
    Map<String, byte[]> classes() {
        return ofXjc;
    }

    /** Returns the files that have not compiled before as they are now. */
    Stream<String> changed() {
        return Stream.concat(changed(definitions(), ".definitions"), changed(ofXjc, ".classes"));
    }

    /** Tells whether all code that compiled against the classes before still does. */
    boolean onlyGrew() {
        Set<String> before = noted(".members");
        return ofXjc.isEmpty() || (!before.isEmpty() && members().containsAll(before));
    }

    void noteAsCompiled() {
        note(".definitions", digests(definitions()));
        if (!ofXjc.isEmpty()) {
            note(".classes", digests(ofXjc));
            note(".members", members());
            note(".inputs", xjcInputs);
        }
    }

    private Stream<String> changed(Map<String, byte[]> sources, String kind) {
        Set<String> compiled = noted(kind);
        return sources.entrySet().stream()
                .filter(source -> !compiled.contains(digest(source.getValue())))
                .map(Map.Entry::getKey);
    }

    /** An enum counts as one member, since even a new constant can leave a switch incomplete. */
    private Set<String> members() {
        Set<String> members = new HashSet<>();
        ofXjc.forEach((file, bytes) -> {
            String text = new String(bytes, UTF_8);
            if (text.contains("\npublic enum ")) {
                members.add(digest(text.replaceAll("(?s)/\\*\\*.*?\\*/", "").getBytes(UTF_8)));
            } else {
                MEMBER.matcher(text)
                        .results()
                        .forEach(member -> members.add(digest((file + member.group()).getBytes(UTF_8))));
            }
        });
        return members;
    }

    private static Set<String> digests(Map<String, byte[]> sources) {
        return sources.values().stream().map(ModuleSources::digest).collect(toSet());
    }

    private static String digest(byte[] content) {
        return UUID.nameUUIDFromBytes(content).toString();
    }

    /** Notes only save time: one that is missing, or from another build of this command, is empty. */
    private Set<String> noted(String kind) {
        try {
            var lines = Files.readAllLines(notes.resolve(module.name() + kind));
            return lines.contains(TOOL) ? Set.copyOf(lines.subList(1, lines.size())) : Set.of();
        } catch (IOException unreadable) {
            return Set.of();
        }
    }

    private void note(String kind, Set<String> lines) {
        try (AtomicFile file = AtomicFile.beside(Files.createDirectories(notes).resolve(module.name() + kind))) {
            file.stream().write((TOOL + "\n" + String.join("\n", lines)).getBytes(UTF_8));
            file.commit();
        } catch (IOException readOnly) {
            // The next check does the work again.
        }
    }
}
