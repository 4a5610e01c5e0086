package kz.esep.acceptance;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;
import javassist.bytecode.TypeAnnotationsAttribute;
import javassist.bytecode.annotation.Annotation;
import javassist.bytecode.annotation.StringMemberValue;
import kz.esep.generator.release.JavaBreaks;

/**
 * Turns the API of a jar into text, and that text back into a jar without code, which japicmp and javac take for the
 * original. A line is a class, or a member of the last class: its kind, its access flags in hexadecimal, its name, a
 * member's descriptor, and then words such as {@code throws=java.io.IOException}.
 */
final class Signatures {
    private static final String JAXB = "jakarta.xml.bind.annotation.";
    /** The annotations that give a field its XML name, each with the member that holds it. */
    private static final Map<String, String> XML_NAMES =
            Map.of("XmlEnumValue", "value", "XmlElement", "name", "XmlAttribute", "name");

    private static final String NULLABLE = TypeAnnotationsAttribute.visibleTag;

    private Signatures() {}

    static List<String> of(Path jar) throws IOException {
        Map<String, ClassFile> classes = new TreeMap<>();
        try (var zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".class")) {
                    var type = new ClassFile(new DataInputStream(zip.getInputStream(entry)));
                    classes.put(type.getName(), type);
                }
            }
        }
        Map<String, ClassFile> api = new TreeMap<>();
        classes.values().stream()
                .filter(type -> AccessFlag.isPublic(type.getAccessFlags()) && JavaBreaks.isApi(type.getName()))
                .forEach(type -> addWithSupertypes(type, classes, api));
        return api.values().stream().flatMap(Signatures::lines).toList();
    }

    /** A hidden supertype can lend public members. */
    private static void addWithSupertypes(ClassFile type, Map<String, ClassFile> classes, Map<String, ClassFile> api) {
        api.put(type.getName(), type);
        Stream.concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(classes::containsKey)
                .forEach(parent -> addWithSupertypes(classes.get(parent), classes, api));
    }

    private static Stream<String> lines(ClassFile type) {
        int nested = type.getInnerAccessFlags();
        String head = "class %x %s extends=%s".formatted(type.getAccessFlags(), type.getName(), type.getSuperclass())
                + word("implements", String.join(",", type.getInterfaces()))
                + word("nested", nested < 0 ? "" : Integer.toHexString(nested))
                + generic(type.getAttribute(SignatureAttribute.tag));
        // The gate reads the XML names of private fields too.
        Stream<String> fields = type.getFields().stream()
                .filter(field -> isVisible(field.getAccessFlags()) || isBound(type))
                .map(field ->
                        " field %x %s %s".formatted(field.getAccessFlags(), field.getName(), field.getDescriptor())
                                + generic(field.getAttribute(SignatureAttribute.tag))
                                + xmlName(field));
        // Any constructor tells whether the class can be extended. By their order, japicmp tells a method from its
        // bridge.
        Stream<String> methods = type.getMethods().stream()
                .filter(method -> isVisible(method.getAccessFlags()) || method.isConstructor())
                .map(Signatures::line);
        return Stream.of(Stream.of(head), fields, methods).flatMap(lines -> lines);
    }

    private static String line(MethodInfo method) {
        ExceptionsAttribute thrown = method.getExceptionsAttribute();
        return " method %x %s %s".formatted(method.getAccessFlags(), method.getName(), method.getDescriptor())
                + generic(method.getAttribute(SignatureAttribute.tag))
                + word("throws", thrown == null ? "" : String.join(",", thrown.getExceptions()))
                + word("nullable", method.getAttribute(NULLABLE) == null ? "" : "yes");
    }

    private static boolean isVisible(int flags) {
        return AccessFlag.isPublic(flags) || AccessFlag.isProtected(flags);
    }

    private static boolean isBound(ClassFile type) {
        return type.getAttribute(AnnotationsAttribute.visibleTag) instanceof AnnotationsAttribute annotations
                && annotations.getAnnotation(JAXB + "XmlType") != null;
    }

    private static String xmlName(FieldInfo field) {
        if (field.getAttribute(AnnotationsAttribute.visibleTag) instanceof AnnotationsAttribute annotations) {
            for (Map.Entry<String, String> kind : XML_NAMES.entrySet()) {
                Annotation annotation = annotations.getAnnotation(JAXB + kind.getKey());
                if (annotation != null
                        && annotation.getMemberValue(kind.getValue()) instanceof StringMemberValue name) {
                    return word(kind.getKey(), name.getValue());
                }
            }
        }
        return "";
    }

    private static String generic(AttributeInfo attribute) {
        return attribute instanceof SignatureAttribute signature ? word("generic", signature.getSignature()) : "";
    }

    private static String word(String key, String value) {
        return value.isEmpty() ? "" : " " + key + "=" + value.replace(" ", "%20");
    }

    /** Writes the jar that some lines describe, and returns its path. */
    static Path toJar(List<String> lines, Path jar) throws IOException {
        Map<String, ClassFile> classes = new TreeMap<>();
        Map<String, Integer> nestedFlags = new TreeMap<>();
        ClassFile type = null;
        for (String text : lines) {
            Line line = Line.of(text);
            if (line.kind().equals("class")) {
                type = classOf(line);
                classes.put(line.name(), type);
                line.word("nested").ifPresent(flags -> nestedFlags.put(line.name(), Integer.parseInt(flags, 16)));
            } else if (line.kind().equals("field")) {
                type.addField2(fieldOf(line, type.getConstPool()));
            } else {
                type.addMethod2(methodOf(line, type.getConstPool()));
            }
        }
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (ClassFile each : classes.values()) {
                each.addAttribute(nesting(nestedFlags, each.getConstPool()));
                zip.putNextEntry(new ZipEntry(each.getName().replace('.', '/') + ".class"));
                each.write(new DataOutputStream(zip));
            }
        }
        return jar;
    }

    private record Line(String kind, int flags, String name, List<String> rest) {
        static Line of(String text) {
            List<String> parts = List.of(text.strip().split(" ", -1));
            return new Line(
                    parts.get(0), Integer.parseInt(parts.get(1), 16), parts.get(2), parts.subList(3, parts.size()));
        }

        Optional<String> word(String key) {
            return rest.stream()
                    .filter(word -> word.startsWith(key + "="))
                    .map(word -> word.substring(key.length() + 1).replace("%20", " "))
                    .findFirst();
        }

        Optional<AttributeInfo> generic(ConstPool pool) {
            return word("generic").map(signature -> new SignatureAttribute(pool, signature));
        }
    }

    private static ClassFile classOf(Line line) {
        var type = new ClassFile(false, line.name(), line.word("extends").orElseThrow());
        type.setMajorVersion(ClassFile.JAVA_11);
        type.setAccessFlags(line.flags());
        line.word("implements").ifPresent(names -> type.setInterfaces(names.split(",", -1)));
        line.generic(type.getConstPool()).ifPresent(type::addAttribute);
        return type;
    }

    private static FieldInfo fieldOf(Line line, ConstPool pool) {
        var field = new FieldInfo(pool, line.name(), line.rest().get(0));
        field.setAccessFlags(line.flags());
        line.generic(pool).ifPresent(field::addAttribute);
        XML_NAMES.forEach((kind, member) -> line.word(kind).ifPresent(name -> {
            var annotation = new Annotation(JAXB + kind, pool);
            annotation.addMemberValue(member, new StringMemberValue(name, pool));
            var annotations = new AnnotationsAttribute(pool, AnnotationsAttribute.visibleTag);
            annotations.addAnnotation(annotation);
            field.addAttribute(annotations);
        }));
        return field;
    }

    private static MethodInfo methodOf(Line line, ConstPool pool) {
        var method = new MethodInfo(pool, line.name(), line.rest().get(0));
        method.setAccessFlags(line.flags());
        line.generic(pool).ifPresent(method::addAttribute);
        line.word("throws").ifPresent(names -> {
            var thrown = new ExceptionsAttribute(pool);
            thrown.setExceptions(names.split(",", -1));
            method.setExceptionsAttribute(thrown);
        });
        // The gate asks only whether the attribute is there, so it counts no annotations.
        line.word("nullable").ifPresent(yes -> method.addAttribute(new AttributeInfo(pool, NULLABLE, new byte[2])));
        return method;
    }

    private static InnerClassesAttribute nesting(Map<String, Integer> nestedFlags, ConstPool pool) {
        var nesting = new InnerClassesAttribute(pool);
        nestedFlags.forEach((name, flags) -> {
            int last = name.lastIndexOf('$');
            nesting.append(name, name.substring(0, last), name.substring(last + 1), flags);
        });
        return nesting;
    }
}
