package kz.esep.generator.xjc;

import java.util.Locale;
import kz.esep.generator.schema.JavaNames;
import org.glassfish.jaxb.core.api.impl.NameConverter;

/** How xjc names what the .xjb files do not. The generator has already named the classes. */
final class Naming extends NameConverter.Standard {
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

    @Override
    public String toVariableName(String name) {
        return JavaNames.lowerCamel(name);
    }
}
