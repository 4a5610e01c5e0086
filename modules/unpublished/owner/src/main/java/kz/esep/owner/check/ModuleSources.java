package kz.esep.owner.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.schema.SchemaModule;

/** The Java sources of one module, and which of them have yet to be compiled. */
final class ModuleSources {
    private static final Pattern MEMBER = Pattern.compile("(?m)^ *public [^{=;]*");

    private final SchemaModule module;
    private final ModuleOutput output;
    private final List<Path> xjbFiles;
    private final Set<String> xjcInputs = new HashSet<>();
    private final CompileCache notes;
    private final Map<String, byte[]> ofXjc = new TreeMap<>();

    /** Throws {@link kz.esep.generator.schema.SchemaException} for what the generator refuses. */
    ModuleSources(SchemaModule module, Path bindings, CompileCache notes) throws IOException {
        Path own = bindings.resolve(module.name() + ".xjb");
        this.module = module;
        this.notes = notes;
        this.output = ModuleOutput.of(module, "").checkedAgainst(own);
        this.xjbFiles = Stream.of(bindings.resolve("shared.xjb"), own)
                .filter(Files::exists)
                .toList();
        output.binding().values().forEach(file -> xjcInputs.add(CompileCache.digest(file)));
        for (Path file : xjbFiles) {
            xjcInputs.add(CompileCache.digest(Files.readAllBytes(file)));
        }
    }

    SchemaModule module() {
        return module;
    }

    boolean needsXjc() {
        return !xjcInputs.equals(notes.read(module.name() + ".inputs"));
    }

    /** Makes the classes, unless they are made, and returns the mistakes. */
    Set<String> runXjc(Path scratch) throws IOException {
        if (!ofXjc.isEmpty()) {
            return Set.of();
        }
        Xjc xjc = Xjc.run(
                module.root().resolve(module.name()), output.binding(), xjbFiles, scratch.resolve(module.name()));
        ofXjc.putAll(xjc.sources());
        return xjc.mistakes();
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
        Set<String> before = notes.read(module.name() + ".members");
        return ofXjc.isEmpty() || (!before.isEmpty() && members().containsAll(before));
    }

    void noteAsCompiled() {
        notes.write(module.name() + ".definitions", digests(definitions()));
        if (!ofXjc.isEmpty()) {
            notes.write(module.name() + ".classes", digests(ofXjc));
            notes.write(module.name() + ".members", members());
            notes.write(module.name() + ".inputs", xjcInputs);
        }
    }

    private Stream<String> changed(Map<String, byte[]> sources, String kind) {
        Set<String> compiled = notes.read(module.name() + kind);
        return sources.entrySet().stream()
                .filter(source -> !compiled.contains(CompileCache.digest(source.getValue())))
                .map(Map.Entry::getKey);
    }

    /** An enum counts as one member, since even a new constant can leave a switch incomplete. */
    private Set<String> members() {
        Set<String> members = new HashSet<>();
        ofXjc.forEach((file, bytes) -> {
            String text = new String(bytes, UTF_8);
            if (text.contains("\npublic enum ")) {
                members.add(CompileCache.digest(
                        text.replaceAll("(?s)/\\*\\*.*?\\*/", "").getBytes(UTF_8)));
            } else {
                MEMBER.matcher(text)
                        .results()
                        .forEach(member -> members.add(CompileCache.digest((file + member.group()).getBytes(UTF_8))));
            }
        });
        return members;
    }

    private static Set<String> digests(Map<String, byte[]> sources) {
        return sources.values().stream().map(CompileCache::digest).collect(toSet());
    }
}
