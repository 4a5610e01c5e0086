package kz.esep.generator.schema;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what Xerces has found wrong with an XSD in words for its owner. Its message gives a rule's code, and names in quotes. */
final class SchemaFaults {
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'");

    /** The start of a code, and the words, in which {n} is a quoted name. The first that fits counts. */
    private static final List<Map.Entry<String, String>> WORDS = List.of(
            entry("src-resolve.4", "{0} belongs to a namespace that this file neither declares nor imports"),
            entry(
                    "src-resolve",
                    "{0} is used here, and no file declares it. If it comes from an import, give schema add --imports DIR"),
            entry("s4s-elt-schema-ns", "the file is no XML Schema: {0} is not in the namespace of XSD"),
            entry("s4s-elt-character", "text stands where an XSD allows none: put it into xs:documentation"),
            entry("s4s-elt-invalid-content.1", "{1} cannot stand at this place in XSD 1.0. XSD 1.1 is not supported"),
            entry("s4s-elt-must-match.1", "{2} cannot stand at this place in {0} in XSD 1.0. XSD 1.1 is not supported"),
            entry("s4s-elt", "{0} is incomplete or misplaced, or is no part of XSD 1.0"),
            entry("s4s-att-not-allowed", "{1} cannot have the attribute {0} in XSD 1.0"),
            entry("s4s-att-must-appear", "{1} needs the attribute {0}"),
            entry(
                    "s4s-att-invalid-value",
                    "the attribute {0} of {1} has a value that XSD does not allow, or an undeclared prefix"),
            entry("sch-props-correct", "{0} is declared twice"),
            entry(
                    "cos-all-limited",
                    "xs:all must be all of a type's content, and neither it nor its elements may repeat"),
            entry("src-include", "the included file has another target namespace than this one: import it instead"),
            entry("src-import.1", "a schema cannot import its own namespace: include the file instead"),
            entry("src-import", "the imported file has another target namespace than the import names"),
            entry("InvalidRegex", "the pattern {0} is no regular expression of XSD"),
            entry("cos-applicable-facets", "the type cannot be limited by {0}"),
            entry("p-props-correct", "minOccurs is greater than maxOccurs"),
            entry("a-props-correct", "the default or fixed value is not of the attribute's type"),
            entry("e-props-correct", "the default or fixed value is not of the element's type"),
            entry("ct-props-correct.4", "the type has the attribute {1} twice"),
            entry("ct-props-correct.3", "the type derives from itself"),
            entry("st-props-correct", "the type derives from itself, or from one that forbids it"),
            entry("derivation-ok-restriction", "the restriction allows something that its base type does not"),
            entry("cvc-", "the value {0} does not fit the base type"));

    private SchemaFaults() {}

    static String inPlainWords(Exception fault) {
        String message = String.valueOf(fault.getMessage());
        String code = message.replaceFirst("(?s):.*", "");
        List<String> names = QUOTED.matcher(message)
                .results()
                .map(name -> name.group(1).replaceFirst("^#AnonType_|^.*,", ""))
                .toList();
        String words = WORDS.stream()
                .filter(known -> code.startsWith(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(
                        code.matches("(?i).*(length|clusive|digits|facet|enumeration|whiteSpace).*")
                                ? "the limits of the type contradict each other, or those of its base type"
                                : "this declaration breaks the rule " + code + " of XSD 1.0");
        return Pattern.compile("\\{(\\d)}").matcher(words).replaceAll(place -> {
            int index = Integer.parseInt(place.group(1));
            return Matcher.quoteReplacement(index < names.size() ? names.get(index) : "a part");
        });
    }
}
