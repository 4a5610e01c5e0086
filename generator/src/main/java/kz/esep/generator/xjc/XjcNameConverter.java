package kz.esep.generator.xjc;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.sun.tools.xjc.model.CEnumConstant;
import com.sun.tools.xjc.model.CEnumLeafInfo;
import com.sun.tools.xjc.reader.xmlschema.bindinfo.BIEnum;
import com.sun.tools.xjc.reader.xmlschema.bindinfo.BindInfo;
import com.sun.xml.xsom.XSAnnotation;
import java.util.List;
import java.util.Map;
import kz.esep.generator.schema.ConstantNames;
import kz.esep.generator.schema.JavaNames;
import org.glassfish.jaxb.core.api.impl.NameConverter;

/** How xjc names what the .xjb files do not. The generator has already named the classes. */
final class XjcNameConverter extends NameConverter.Standard {
    @Override
    public String toPropertyName(String name) {
        return JavaNames.property(name);
    }

    @Override
    public String toClassName(String name) {
        return name;
    }

    @Override
    public String toConstantName(String value) {
        return ConstantNames.of(value);
    }

    /** If two codes would share a name, as a and A do, xjc numbers them all, and forgets the names in the .xjb file. */
    static void unnumber(CEnumLeafInfo type) {
        List<CEnumConstant> codes = (List<CEnumConstant>) type.getConstants();
        Map<String, String> names = ConstantNames.of(
                codes.stream().map(CEnumConstant::getLexicalValue).toList(), givenNames(type));
        codes.replaceAll(code -> new CEnumConstant(
                requireNonNull(names.get(code.getLexicalValue())),
                code.javadoc,
                code.getLexicalValue(),
                code.getSchemaComponent(),
                code.getCustomizations(),
                code.getLocator()));
    }

    private static Map<String, String> givenNames(CEnumLeafInfo type) {
        XSAnnotation annotation = type.getSchemaComponent().getAnnotation();
        BIEnum bound = annotation != null && annotation.getAnnotation() instanceof BindInfo info
                ? info.get(BIEnum.class)
                : null;
        return bound == null
                ? Map.of()
                : bound.members.entrySet().stream()
                        .filter(member -> member.getValue().name != null)
                        .collect(toMap(Map.Entry::getKey, member -> member.getValue().name));
    }

    @Override
    public String toVariableName(String name) {
        return JavaNames.lowerCamel(name);
    }
}
