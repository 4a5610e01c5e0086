package kz.esep.lint;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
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
        JavaCompiler javac = super.newJavaCompiler();
        InvocationHandler withOurFiles = (proxy, method, arguments) -> {
            if (method.getName().equals("getTask")) {
                arguments[1] = keepingLoaders((StandardJavaFileManager) arguments[1]);
            }
            try {
                return method.invoke(javac, arguments);
            } catch (InvocationTargetException thrown) {
                throw requireNonNull(thrown.getCause());
            }
        };
        return (JavaCompiler)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {JavaCompiler.class}, withOurFiles);
    }

    private static JavaFileManager keepingLoaders(StandardJavaFileManager files) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public ClassLoader getClassLoader(JavaFileManager.Location location) {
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
}
