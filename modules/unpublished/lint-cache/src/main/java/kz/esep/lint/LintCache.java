package kz.esep.lint;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.tools.DiagnosticListener;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.xml.stream.Location;
import org.codehaus.plexus.compiler.javac.JavaxToolsCompiler;

/**
 * Maven's usual compiler, whose place it takes, but with one class loader for each processor path. javac makes a new one
 * each time, and loading and warming up Error Prone anew takes longer than its checks.
 */
public final class LintCache extends JavaxToolsCompiler {
    /** Error Prone keeps static state, so compilations that run at once do not share it. */
    private static final ThreadLocal<Map<List<Path>, ClassLoader>> LOADERS = ThreadLocal.withInitial(HashMap::new);

    @Override
    protected JavaCompiler newJavaCompiler() {
        return new Javac(super.newJavaCompiler());
    }

    private static JavaFileManager keepingLoaders(StandardJavaFileManager files) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public ClassLoader getClassLoader(Location location) {
                if (location != StandardLocation.ANNOTATION_PROCESSOR_PATH) {
                    return super.getClassLoader(location);
                }
                List<Path> jars = new ArrayList<>();
                files.getLocationAsPaths(location).forEach(jars::add);
                ClassLoader kept = LOADERS.get().computeIfAbsent(jars, first -> files.getClassLoader(location));
                // javac closes the loader that it is given.
                return new ClassLoader(kept) {};
            }
        };
    }

    private record Javac(JavaCompiler real) implements JavaCompiler {
        @Override
        public CompilationTask getTask(
                Writer out,
                JavaFileManager files,
                DiagnosticListener<? super JavaFileObject> listener,
                Iterable<String> options,
                Iterable<String> classes,
                Iterable<? extends JavaFileObject> sources) {
            return real.getTask(
                    out, keepingLoaders((StandardJavaFileManager) files), listener, options, classes, sources);
        }

        @Override
        public StandardJavaFileManager getStandardFileManager(
                DiagnosticListener<? super JavaFileObject> listener, Locale locale, Charset charset) {
            return real.getStandardFileManager(listener, locale, charset);
        }

        @Override
        public int isSupportedOption(String option) {
            return real.isSupportedOption(option);
        }

        @Override
        public int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
            return real.run(in, out, err, arguments);
        }

        @Override
        public Set<SourceVersion> getSourceVersions() {
            return real.getSourceVersions();
        }
    }
}
