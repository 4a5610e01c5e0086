package kz.esep.owner;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Compiles generated sources in this process, which is much quicker than Maven. */
final class Javac {
    private Javac() {}

    /** Compiles some files of a source folder, with those that they use. Returns false if it cannot. */
    static boolean compile(Path folder, List<String> files, String classPath, Path classes) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        String[] arguments = Stream.of(
                        Stream.of("-proc:none", "-encoding", "UTF-8", "-XDstringConcat=inline"),
                        Stream.of("-cp", classPath, "-Xprefer:source", "-sourcepath", folder, "-d", classes),
                        files.stream().map(folder::resolve))
                .flatMap(part -> part.map(String::valueOf))
                .toArray(String[]::new);
        return files.isEmpty()
                || (compiler != null && compiler.run(null, null, OutputStream.nullOutputStream(), arguments) == 0);
    }
}
