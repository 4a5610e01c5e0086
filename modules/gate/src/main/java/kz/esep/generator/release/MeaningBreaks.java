package kz.esep.generator.release;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.Modifier;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.TypeAnnotationsAttribute;
import javassist.bytecode.annotation.Annotation;
import javassist.bytecode.annotation.StringMemberValue;
import kz.esep.generator.diff.Change;
import kz.esep.generator.diff.Impact;

/** Finds what still compiles and links, but now gives a caller another value. */
final class MeaningBreaks {
    private static final String JAXB = "jakarta.xml.bind.annotation.";

    private MeaningBreaks() {}

    static List<Change> between(CtClass before, CtClass after) {
        ClassFile old = before.getClassFile2();
        ClassFile now = after.getClassFile2();
        return Stream.concat(moved(old, now), nullable(old, now)).toList();
    }

    /** An XML name that is gone is the schema diff's matter. One that has passed to another member is a swap. */
    private static Stream<Change> moved(ClassFile before, ClassFile after) {
        Map<String, String> old = xmlNames(before);
        Map<String, String> now = xmlNames(after);
        return old.keySet().stream()
                .filter(member -> now.containsKey(member) && !Objects.equals(now.get(member), old.get(member)))
                .filter(member -> now.containsValue(old.get(member)) || old.containsValue(now.get(member)))
                .map(member -> new Change(
                        after.getName() + "." + member,
                        "now stands for " + now.get(member) + ", and stood for " + old.get(member),
                        Set.of(Impact.JAVA)));
    }

    /** Returns the XML name of each property, or the XML value of each constant. */
    private static Map<String, String> xmlNames(ClassFile type) {
        Map<String, String> names = new TreeMap<>();
        for (FieldInfo field : type.getFields()) {
            var annotations = (AnnotationsAttribute) field.getAttribute(AnnotationsAttribute.visibleTag);
            String given = Stream.ofNullable(annotations)
                    .flatMap(all -> Stream.of(all.getAnnotations()))
                    .flatMap(annotation -> xmlName(annotation).stream())
                    .findFirst()
                    .orElse(field.getName());
            names.put(field.getName(), given);
        }
        return names;
    }

    private static Optional<String> xmlName(Annotation annotation) {
        String member = switch (annotation.getTypeName()) {
            case JAXB + "XmlEnumValue" -> "value";
            case JAXB + "XmlElement", JAXB + "XmlAttribute" -> "name";
            default -> "";
        };
        return annotation.getMemberValue(member) instanceof StringMemberValue name
                ? Optional.of(name.getValue())
                : Optional.empty();
    }

    private static Stream<Change> nullable(ClassFile before, ClassFile after) {
        Set<String> neverNull = getters(before)
                .filter(getter -> !isNullable(getter))
                .map(MethodInfo::getName)
                .collect(toSet());
        return getters(after)
                .filter(getter -> isNullable(getter) && neverNull.contains(getter.getName()))
                .map(getter -> new Change(
                        after.getName() + "." + getter.getName() + "()", "may now give null", Set.of(Impact.JAVA)));
    }

    private static Stream<MethodInfo> getters(ClassFile type) {
        return type.getMethods().stream()
                .filter(method -> Modifier.isPublic(method.getAccessFlags())
                        && method.getDescriptor().startsWith("()"));
    }

    /** Javassist does not parse type annotations, and the only one that the project uses is Nullable. */
    private static boolean isNullable(MethodInfo getter) {
        return getter.getAttribute(TypeAnnotationsAttribute.visibleTag) != null;
    }
}
