package kz.esep.owner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles sources in this process, which is much quicker than Maven. */
public final class Javac {
    /** An error of the compiler, with its key. */
    public record Fault(Path file, long line, String code, String message) {
        public boolean isOfAMissingPackage() {
            // Type.Nested of a missing type is reported as a package too.
            return code.equals("compiler.err.doesnt.exist") && message.matches("package [a-z].*");
        }
    }

    private Javac() {}

    static boolean isAvailable() {
        return ToolProvider.getSystemJavaCompiler() != null;
    }

    /** Compiles some files, with those of the source path that they use, and returns the errors. */
    public static List<Fault> compile(List<Path> files, List<Path> sourcePath, String classPath, Path classes)
            throws IOException {
        return run(files, sourcePath, List.of("-cp", classPath, "-Xprefer:source", "-d", classes.toString()));
    }

    /** Returns the errors of some files and of those that they use, however many there are, and writes no class. */
    public static List<Fault> analyse(List<Path> files, List<Path> sourcePath, Path classes) throws IOException {
        String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
        return run(files, sourcePath, List.of("-cp", classPath, "-Xmaxerrs", "100000", "--should-stop=ifError=FLOW"));
    }

    /** A module-info.java on the source path would make all sources part of its module. */
    private static JavaFileManager withoutModules(JavaFileManager manager) {
        return new ForwardingJavaFileManager<>(manager) {
            @Override
            public @Nullable JavaFileObject getJavaFileForInput(Location place, String name, JavaFileObject.Kind kind)
                    throws IOException {
                return place == StandardLocation.SOURCE_PATH && name.equals("module-info")
                        ? null
                        : super.getJavaFileForInput(place, name, kind);
            }
        };
    }

    private static List<Fault> run(List<Path> files, List<Path> sourcePath, List<String> options) throws IOException {
        if (files.isEmpty()) {
            return List.of();
        } else if (!isAvailable()) {
            throw new IOException("the rules must be compiled, which takes a JDK and not only a Java runtime");
        }
        List<String> all = new ArrayList<>(List.of("-proc:none", "-XDstringConcat=inline", "-sourcepath"));
        all.add(sourcePath.stream().map(Path::toString).collect(joining(File.pathSeparator)));
        all.addAll(options);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
            var task = (JavacTask) compiler.getTask(
                    Writer.nullWriter(),
                    withoutModules(manager),
                    diagnostics,
                    all,
                    null,
                    manager.getJavaFileObjectsFromPaths(files));
            if (options.contains("-d")) {
                task.generate();
            } else {
                task.analyze();
            }
        }
        return diagnostics.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(each -> new Fault(
                        each.getSource() == null
                                ? files.get(0)
                                : Path.of(each.getSource().toUri()),
                        each.getLineNumber(),
                        each.getCode(),
                        each.getMessage(Locale.ROOT)
                                .replaceAll("\\s*\\R\\s*", "; ")
                                .replaceAll(" +", " ")))
                .toList();
    }
}
