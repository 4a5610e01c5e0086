package kz.esep.generator.schema;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives the types of a module's documents their Java class names, which must differ in more than case. */
final class ClassNames {
    /** Those that generated code needs, and those that Windows forbids as file names. */
    private static final Pattern RESERVED = Pattern.compile("(?i)Fields|ObjectFactory|CON|PRN|AUX|NUL|(COM|LPT)\\d");

    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<Object, String> given = new HashMap<>();

    ClassNames(String facade) {
        taken.add(facade);
    }

    /** The names as one document asks for them. */
    final class OfDocument {
        private final String qualifier;
        private final Set<String> declared;
        private final boolean published;
        private final Mistakes lint;
        private final Map<Object, String> own = new HashMap<>();

        /** The declared names are those of the document's named types, which no other class may take. */
        OfDocument(String id, Set<String> declared, boolean published, Mistakes lint) {
            this.qualifier = JavaNames.className(id.replaceFirst("[^\\p{L}\\p{N}].*", ""));
            this.declared = declared.stream().map(JavaNames::className).collect(Collectors.toSet());
            this.published = published;
            this.lint = lint;
        }

        /** Names the class of a type with a name. In our own XSDs that is the class's, and the lint sees a clash. */
        String ofNamed(Position declaration, String name) {
            if (!published && !given.containsKey(declaration)) {
                given.put(declaration, JavaNames.className(name));
                if (!taken.add(JavaNames.className(name))
                        || RESERVED.matcher(JavaNames.className(name)).matches()) {
                    lint.add(
                            declaration,
                            "the type " + name + " would be the class " + JavaNames.className(name)
                                    + ", whose name is taken in some letter case: rename the new type");
                }
            }
            return allot(declaration, List.of(JavaNames.className(name)), Set.of());
        }

        /** A type without a name must get that of its element, or else which class gets it would depend on their order. */
        void checkFree(Position declaration, String element) {
            String plain = JavaNames.className(element);
            if (!given.containsKey(declaration) && (taken.contains(plain) || declared.contains(plain))) {
                lint.add(
                        declaration,
                        "the type of " + element + " has no name, and another type is called " + plain
                                + ": give the new one of the two a name of its own");
            }
        }

        /** Names a class after an element, and after the class around it if need be. */
        String ofElement(Object identity, String element, String owner) {
            String plain = JavaNames.className(element);
            return allot(identity, List.of(plain, owner + plain), declared);
        }

        /**
         * Names the class of the root or of a block in a header. JAXB has one class for each element, so all documents
         * with that root share it.
         */
        String atPath(String path, Object identity, Supplier<String> fresh) {
            String name = own.get(identity);
            if (name == null) {
                name = given.get(path);
                name = name == null || own.containsValue(name) ? fresh.get() : name;
                own.put(identity, name);
                given.putIfAbsent(path, name);
            }
            return name;
        }

        /** Names an envelope's class, unless one of the types that become classes needs that name. */
        String ofEnvelope(String path, String element, String typeName) {
            Set<String> others = new HashSet<>(declared);
            others.remove(JavaNames.className(typeName));
            return allot(path, List.of(JavaNames.className(element)), others);
        }

        private String allot(Object identity, List<String> wishes, Set<String> avoided) {
            String name = given.get(identity);
            if (name == null) {
                String last = wishes.get(wishes.size() - 1);
                name = Stream.of(
                                wishes.stream(),
                                Stream.of(qualifier + wishes.get(0)),
                                Stream.iterate(2, n -> n + 1).limit(10_000).map(n -> last + n))
                        .flatMap(names -> names)
                        .filter(wish -> !avoided.contains(wish)
                                && !RESERVED.matcher(wish).matches()
                                && !taken.contains(wish))
                        .findFirst()
                        .orElseThrow();
                taken.add(name);
                given.put(identity, name);
            }
            return name;
        }
    }
}
