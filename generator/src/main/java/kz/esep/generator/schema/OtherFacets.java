package kz.esep.generator.schema;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kz.esep.core.model.Kind;
import kz.esep.shaded.xerces.xs.StringList;
import kz.esep.shaded.xerces.xs.XSSimpleTypeDefinition;

/** Spells the constraints that only Xerces checks, so that messages, the reference and the diff can show them. */
final class OtherFacets {
    private static final Map<Short, String> RANGES = new TreeMap<>(Map.of(
            XSSimpleTypeDefinition.FACET_MININCLUSIVE, "minInclusive",
            XSSimpleTypeDefinition.FACET_MINEXCLUSIVE, "minExclusive",
            XSSimpleTypeDefinition.FACET_MAXINCLUSIVE, "maxInclusive",
            XSSimpleTypeDefinition.FACET_MAXEXCLUSIVE, "maxExclusive"));
    private static final Map<Short, String> SIZES = new TreeMap<>(Map.of(
            XSSimpleTypeDefinition.FACET_LENGTH, "length",
            XSSimpleTypeDefinition.FACET_MINLENGTH, "minLength",
            XSSimpleTypeDefinition.FACET_MAXLENGTH, "maxLength",
            XSSimpleTypeDefinition.FACET_TOTALDIGITS, "totalDigits",
            XSSimpleTypeDefinition.FACET_FRACTIONDIGITS, "fractionDigits"));

    private OtherFacets() {}

    static List<String> of(XSSimpleTypeDefinition type, Kind kind) {
        return switch (type.getVariety()) {
            case XSSimpleTypeDefinition.VARIETY_LIST ->
                Stream.concat(Stream.of("of " + whole(type.getItemType())), spelt(type, SIZES))
                        .toList();
            case XSSimpleTypeDefinition.VARIETY_UNION ->
                List.of(LoadedSchema.items(type.getMemberTypes(), XSSimpleTypeDefinition.class).stream()
                        .map(OtherFacets::whole)
                        .collect(joining(" or ", "of ", "")));
            default -> kind.isNumber() ? List.of() : spelt(type, RANGES).toList();
        };
    }

    private static String whole(XSSimpleTypeDefinition type) {
        List<String> facets = ReaderContext.isBuiltIn(type)
                ? List.of()
                : Stream.of(
                                spelt(type, SIZES),
                                spelt(type, RANGES),
                                items(type.getLexicalEnumeration()),
                                items(type.getLexicalPattern()))
                        .flatMap(each -> each)
                        .toList();
        return "xs:" + TypeReader.builtIn(type) + (facets.isEmpty() ? "" : " " + facets);
    }

    private static Stream<String> spelt(XSSimpleTypeDefinition type, Map<Short, String> facets) {
        return facets.entrySet().stream()
                .filter(facet -> type.isDefinedFacet(facet.getKey()))
                .map(facet -> facet.getValue() + " " + type.getLexicalFacetValue(facet.getKey()));
    }

    private static Stream<String> items(StringList list) {
        return ((List<?>) list).stream().map(String.class::cast);
    }
}
