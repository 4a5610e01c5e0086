package kz.esep.generator.schema;

import java.util.Map;
import java.util.Set;

/** Refuses the XSD constructs that the pipeline does not handle, and annotations in places where nothing reads them. */
final class Supported {
    private static final Set<String> CONSTRUCTS = words("""
            schema include annotation documentation appinfo element attribute attributeGroup group complexType
            complexContent extension sequence simpleType restriction union enumeration pattern whiteSpace length
            minLength maxLength totalDigits fractionDigits minInclusive minExclusive maxInclusive maxExclusive""");

    private static final Set<String> REFUSED_ATTRIBUTES =
            words("targetNamespace mixed nillable abstract substitutionGroup default");

    private static final Map<String, Set<String>> ANNOTATIONS = Map.of(
            "schema", words("assumption"),
            "element",
                    words(
                            "document rule assumption alias traits description total default label heading column caption"),
            "attribute", words("rule assumption alias traits description total default label heading column caption"),
            "complexType", words("rule assumption traits description"),
            "simpleType", words("rule assumption traits description written spelling suggestion expected"),
            "enumeration", words("alias"));

    private Supported() {}

    static void check(Source source, Mistakes mistakes) {
        if (!source.namespace().equals(Source.XSD) || !CONSTRUCTS.contains(source.name())) {
            mistakes.add(source, source.qualifiedName() + " is not supported; docs/annotations.md lists what is");
            return;
        }
        source.attributes().forEach((name, value) -> {
            boolean fixesValue = name.equals("fixed") && source.attributes().containsKey("name");
            if (fixesValue || (REFUSED_ATTRIBUTES.contains(name) && !value.equals("false"))) {
                mistakes.add(source, "the XSD attribute " + name + " is not supported");
            }
        });
        for (Source child : source.children()) {
            if (child.name().equals("annotation")) {
                child.children("appinfo")
                        .flatMap(info -> info.children().stream())
                        .forEach(annotation -> checkPlace(annotation, source, mistakes));
            } else {
                check(child, mistakes);
            }
        }
    }

    private static void checkPlace(Source annotation, Source owner, Mistakes mistakes) {
        // The vocabulary has already refused any name that is not in it.
        boolean known = annotation.namespace().equals(Source.ESEP)
                && ANNOTATIONS.values().stream().anyMatch(names -> names.contains(annotation.name()));
        if (known && !ANNOTATIONS.getOrDefault(owner.name(), Set.of()).contains(annotation.name())) {
            mistakes.add(annotation, annotation.qualifiedName() + " means nothing on " + owner.qualifiedName());
        }
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }
}
