package kz.esep.core.support;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/**
 * Keeps Esep independent of the thread that calls it. In a fat jar or a container, a pool thread's context class
 * loader sees neither Esep's jars nor the libraries that it uses.
 */
public final class OwnLoader {
    public interface Work<T, E extends Exception> {
        T run() throws E;
    }

    private OwnLoader() {}

    /** Runs a library's code, and none of the caller's, with the loader of one of our classes as the context's. */
    public static <T, E extends Exception> T call(Class<?> ours, Work<T, E> work) throws E {
        Thread thread = Thread.currentThread();
        ClassLoader callers = thread.getContextClassLoader();
        thread.setContextClassLoader(ours.getClassLoader());
        try {
            return work.run();
        } finally {
            thread.setContextClassLoader(callers);
        }
    }

    /** Returns the providers beside Esep's own jars, and those that the thread's loader adds to this copy of Esep. */
    public static <S> List<S> providers(Class<S> service) {
        Map<String, S> found = new LinkedHashMap<>();
        ClassLoader own = service.getClassLoader();
        ClassLoader callers = Thread.currentThread().getContextClassLoader();
        for (ClassLoader loader : callers == null || callers.equals(own) || !shares(callers, service)
                ? List.of(own)
                : List.of(own, callers)) {
            for (S provider : ServiceLoader.load(service, loader)) {
                found.putIfAbsent(provider.getClass().getName(), provider);
            }
        }
        return List.copyOf(found.values());
    }

    private static boolean shares(ClassLoader loader, Class<?> service) {
        try {
            return loader.loadClass(service.getName()) == service;
        } catch (ClassNotFoundException unseen) {
            return false;
        }
    }
}
