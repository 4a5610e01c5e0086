package kz.esep.generator.schema;

import java.util.Map;
import java.util.Set;

/** Refuses the XSD constructs that the pipeline does not handle, and annotations in places where nothing reads them. */
final class ConstructLint {
    private static final Map<String, Set<String>> ANNOTATIONS = Map.of(
            "schema", words("assumption"),
            "element",
                    words(
                            "document rule assumption valid alias traits description total default label heading column caption"),
            "attribute",
                    words("rule assumption valid alias traits description total default label heading column caption"),
            "complexType", words("rule assumption traits description"),
            "simpleType", words("rule assumption traits description written spelling suggestion expected"),
            "enumeration", words("valid alias"));

    private ConstructLint() {}

    /** Says what is left out. Constructs that matter only where a document reaches them are refused by the readers. */
    static String refusal(String construct) {
        return construct + " is not supported; docs/annotations.md lists what is";
    }

    static void check(XsdElement source, Mistakes mistakes, Mistakes lint) {
        if (!source.namespace().equals(XsdElement.XSD) || source.name().equals("redefine")) {
            mistakes.add(source, refusal(source.qualifiedName()));
            return;
        }
        if (source.attributes().containsKey("substitutionGroup")) {
            mistakes.add(source, refusal("a substitution group"));
        }
        for (XsdElement child : source.children()) {
            if (child.name().equals("annotation")) {
                child.children("appinfo")
                        .flatMap(info -> info.children().stream())
                        .forEach(annotation -> checkPlace(annotation, source, mistakes, lint));
            } else {
                check(child, mistakes, lint);
            }
        }
    }

    private static void checkPlace(XsdElement annotation, XsdElement owner, Mistakes mistakes, Mistakes lint) {
        // The vocabulary has already refused any name that is not in it.
        boolean known = ANNOTATIONS.values().stream().anyMatch(names -> names.contains(annotation.name()));
        if (!annotation.namespace().equals(XsdElement.ESEP)) {
            lint.add(
                    annotation,
                    "wrong annotation: " + annotation.qualifiedName() + " is not in the namespace " + XsdElement.ESEP);
        } else if (known && !ANNOTATIONS.getOrDefault(owner.name(), Set.of()).contains(annotation.name())) {
            mistakes.add(annotation, annotation.qualifiedName() + " means nothing on " + owner.qualifiedName());
        }
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }
}
