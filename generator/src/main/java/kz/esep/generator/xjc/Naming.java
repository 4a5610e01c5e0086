package kz.esep.generator.xjc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;

import com.sun.tools.xjc.model.CEnumConstant;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import kz.esep.generator.schema.JavaNames;
import org.glassfish.jaxb.core.api.impl.NameConverter;

/** How xjc names what the .xjb files do not. The generator has already named the classes. */
final class Naming extends NameConverter.Standard {
    private static final Pattern NUMBERED = Pattern.compile("VALUE_\\d+");

    @Override
    public String toPropertyName(String name) {
        String property = JavaNames.upperCamel(name);
        return property.equals("Class") ? "Clazz" : property;
    }

    @Override
    public String toClassName(String name) {
        return name;
    }

    /** A constant is named after its value, and never numbered, so that a new code renames no other. */
    @Override
    public String toConstantName(String value) {
        String words = super.toConstantName(value);
        return words.matches("\\p{L}[\\p{L}\\p{N}_]*")
                ? words
                : "VALUE_"
                        + value.replaceFirst("^_(?=\\d)", "")
                                .toUpperCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\p{N}]", "_");
    }

    /** If two codes would share a name, as a and A do, xjc numbers them all. Here only the later one gets a suffix. */
    void unnumber(List<CEnumConstant> codes) {
        Set<String> taken = codes.stream()
                .map(CEnumConstant::getName)
                .filter(name -> !NUMBERED.matcher(name).matches())
                .collect(toCollection(HashSet::new));
        for (int i = 0; i < codes.size(); i++) {
            CEnumConstant code = codes.get(i);
            String value = code.getLexicalValue();
            if (code.getName().equals("VALUE_" + (i + 1))) {
                String name = toConstantName(value.replaceAll("[^\\p{L}\\p{N}]", "_"));
                name += taken.contains(name)
                        ? "_X" + HexFormat.of().withUpperCase().formatHex(value.getBytes(UTF_8))
                        : "";
                codes.set(
                        i,
                        new CEnumConstant(
                                name,
                                code.javadoc,
                                value,
                                code.getSchemaComponent(),
                                code.getCustomizations(),
                                code.getLocator()));
            }
            taken.add(codes.get(i).getName());
        }
    }

    @Override
    public String toVariableName(String name) {
        return JavaNames.lowerCamel(name);
    }
}
