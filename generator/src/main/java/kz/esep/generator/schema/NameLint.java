package kz.esep.generator.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Code;
import kz.esep.core.model.Field;
import kz.esep.core.model.Trait;
import kz.esep.core.model.ValueType;

/** Reports are read in any letter case, so the members of a block, and the codes of a type, must differ in more. */
public final class NameLint {
    /** The advice for two members that ask for one name. The build has no history, so it cannot tell which is new. */
    public static final String QUALIFY = "give the new one <e:traits>qualified</e:traits>";

    private record Member(String name, List<String> aliases, boolean qualified, Position position) {
        boolean isAliasOf(Member other) {
            return Stream.concat(Stream.of(name), aliases.stream())
                    .anyMatch(spelling -> other.aliases.stream().anyMatch(spelling::equalsIgnoreCase));
        }
    }

    private NameLint() {}

    static void checkMembers(Block block, DeclarationIndex catalogue, Position ofBlock, Mistakes lint) {
        List<Member> members = new ArrayList<>();
        for (Field field : block.fields()) {
            Position position = catalogue.positionOf(field).orElse(ofBlock);
            members.add(new Member(field.name(), field.aliases(), field.is(Trait.QUALIFIED), position));
            if (field.name().startsWith("@") && block.text().isEmpty() && !field.is(Trait.QUALIFIED)) {
                lint.add(
                        position,
                        "an element of " + block.name() + " is called " + field.xmlName()
                                + " too, so this attribute's JSON key and column would be " + field.name()
                                + ". Give it <e:traits>qualified</e:traits> to agree; if it is the older of the two, that takes a major version");
            }
        }
        for (Block child : block.children()) {
            members.add(new Member(
                    child.name(),
                    child.aliases(),
                    child.traits().contains(Trait.QUALIFIED),
                    catalogue.positionOf(child).orElse(ofBlock)));
        }
        checkAliases(members, lint);
        for (Member one : members) {
            members.stream()
                    .filter(other -> other.name().equalsIgnoreCase(one.name())
                            && !other.name().equals(one.name())
                            && other.qualified() == one.qualified())
                    .forEach(other -> lint.add(
                            one.position(),
                            one.name() + " and " + other.name() + " differ only in letter case: " + QUALIFY
                                    + ", or make it an e:alias of the other"));
        }
    }

    static void checkCodes(ValueType type, XsdElement list, Mistakes lint) {
        if (type.codes().stream().anyMatch(code -> !code.aliases().isEmpty())) {
            checkAliases(
                    type.codes().stream()
                            .map(code -> new Member(code.value(), code.aliases(), false, positionOf(code, list)))
                            .toList(),
                    lint);
        }
    }

    private static Position positionOf(Code code, XsdElement list) {
        return list.andDescendants()
                .filter(facet ->
                        facet.name().equals("enumeration") && facet.get("value").equals(code.value()))
                .findFirst()
                .orElse(list)
                .position();
    }

    private static void checkAliases(List<Member> members, Mistakes lint) {
        for (Member aliased :
                members.stream().filter(member -> !member.aliases().isEmpty()).toList()) {
            members.stream()
                    .filter(other -> !other.name().equals(aliased.name()) && other.isAliasOf(aliased))
                    .forEach(other -> lint.add(
                            aliased.position(),
                            "an e:alias of " + aliased.name() + " also spells " + other.name() + " (" + other.position()
                                    + "), in some letter case: remove one of the two"));
        }
    }
}
