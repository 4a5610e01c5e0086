package kz.esep.generator.release;

import static java.util.stream.Collectors.joining;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiParameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.generator.diff.Change;
import kz.esep.generator.diff.Impact;

/** Asks japicmp what would no longer compile or link, and adds what would but means something else. */
public final class JavaBreaks {
    private JavaBreaks() {}

    /** Compares jars by artifact id. A jar that is gone is a break; a new one is none. */
    public static List<Change> between(Map<String, Path> before, Map<String, Path> after) {
        List<Change> breaks = new ArrayList<>();
        before.keySet().stream()
                .filter(name -> !after.containsKey(name))
                .forEach(name -> breaks.add(new Change(name, "jar removed", Set.of(Impact.JAVA))));
        var options = new JarArchiveComparatorOptions();
        // Third-party supertypes are not on this class path, and do not change with our version.
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        options.setNoAnnotations(true);
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(
                        archives(before.values().stream()),
                        archives(before.keySet().stream()
                                .filter(after::containsKey)
                                .map(after::get)))) {
            String name = type.getFullyQualifiedName();
            if (isApi(name) && add(name, type, breaks)) {
                type.getInterfaces()
                        .forEach(parent -> add(name + " implements " + parent.getFullyQualifiedName(), parent, breaks));
                type.getOldClass()
                        .ifPresent(old ->
                                type.getNewClass().ifPresent(now -> breaks.addAll(MeaningBreaks.between(old, now))));
                add(name + " superclass", type.getSuperclass(), breaks);
                type.getFields().forEach(field -> add(name + "." + field.getName(), field, breaks));
                Stream.<JApiBehavior>concat(type.getConstructors().stream(), type.getMethods().stream())
                        // japicmp would report a constructor that only its own package could call.
                        .filter(method ->
                                method.getAccessModifier().getOldModifier().orElse(null)
                                        != AccessModifier.PACKAGE_PROTECTED)
                        .forEach(method -> {
                            String place = name + "." + method.getName()
                                    + method.getParameters().stream()
                                            .map(JApiParameter::getType)
                                            .collect(joining(", ", "(", ")"));
                            add(place, method, breaks);
                            method.getParameters().forEach(parameter -> add(place, parameter, breaks));
                        });
                type.getMethods()
                        .forEach(method ->
                                add(name + "." + method.getName() + " result", method.getReturnType(), breaks));
            }
        }
        return breaks;
    }

    /** Tells whether a program may rely on a class, which it may not in an internal package or among Esep's own helpers. */
    public static boolean isApi(String className) {
        return !className.contains(".internal.") && !className.matches("kz\\.esep\\.(core|export)\\.support\\..*");
    }

    /** Adds an element's breaks, and tells whether its members are worth listing too. */
    private static boolean add(String place, JApiCompatibility element, List<Change> breaks) {
        List<String> found = element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(change -> change.getType().name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .toList();
        found.forEach(what -> breaks.add(new Change(place, what, Set.of(Impact.JAVA))));
        return !found.contains("class removed");
    }

    private static List<JApiCmpArchive> archives(Stream<Path> jars) {
        return jars.map(jar -> new JApiCmpArchive(jar.toFile(), "0")).toList();
    }
}
