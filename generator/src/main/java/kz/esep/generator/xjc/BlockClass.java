package kz.esep.generator.xjc;

import static java.util.Objects.requireNonNull;

import com.sun.codemodel.JClass;
import com.sun.codemodel.JClassAlreadyExistsException;
import com.sun.codemodel.JCodeModel;
import com.sun.codemodel.JDefinedClass;
import com.sun.codemodel.JExpr;
import com.sun.codemodel.JExpression;
import com.sun.codemodel.JFieldVar;
import com.sun.codemodel.JInvocation;
import com.sun.codemodel.JMethod;
import com.sun.codemodel.JMod;
import com.sun.codemodel.JType;
import com.sun.codemodel.JVar;
import com.sun.tools.xjc.model.CAttributePropertyInfo;
import com.sun.tools.xjc.model.CElementPropertyInfo;
import com.sun.tools.xjc.model.CPropertyInfo;
import com.sun.tools.xjc.outline.ClassOutline;
import com.sun.tools.xjc.outline.FieldOutline;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shapes the class of one block. */
final class BlockClass {
    private final ClassOutline outline;
    private final JDefinedClass type;
    private final JCodeModel code;
    private final String typeName;
    private final BindingNotes notes;
    private final Enums enums;
    private @Nullable JDefinedClass names;

    BlockClass(ClassOutline outline, String typeName, BindingNotes notes, Enums enums) {
        this.outline = outline;
        this.type = outline.implClass;
        this.code = type.owner();
        this.typeName = typeName;
        this.notes = notes;
        this.enums = enums;
    }

    void shape() {
        EsepPlugin.document(type.javadoc(), notes.get(BindingNotes.DOC + typeName));
        type.annotate(XmlRootElement.class).param("name", typeName);
        type.mods().setFinal(true);
        type.methods().clear();
        Map<String, Function<JExpression, JExpression>> values = new LinkedHashMap<>();
        for (FieldOutline property : outline.getDeclaredFields()) {
            CPropertyInfo info = property.getPropertyInfo();
            JFieldVar field = requireNonNull(type.fields().get(info.getName(false)));
            field.mods().setPrivate();
            field.javadoc().clear();
            if (!info.isCollection()) {
                addName(info);
            }
            var accessors = new Accessors(type, field, info.getName(true), typeName + "/" + xmlName(info), notes);
            if (info.isCollection()) {
                accessors.addForList();
                values.put(field.name(), owner -> owner.invoke("get" + info.getName(true)));
            } else {
                accessors.addForValue(enums);
                values.put(field.name(), owner -> owner.ref(field));
            }
        }
        addEquality(values.values());
        addToString(values);
    }

    /** Lets code name a field, in a finding or a descriptor, in a way that the compiler checks. */
    private void addName(CPropertyInfo property) {
        if (names == null) {
            try {
                names = type._class(JMod.PUBLIC | JMod.STATIC | JMod.FINAL, "Fields");
            } catch (JClassAlreadyExistsException e) {
                throw new IllegalStateException(e);
            }
            names.javadoc().add("The XML names of the fields, as findings and descriptors give them.");
            names.constructor(JMod.PRIVATE);
        }
        String constant = property.getName(true)
                .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_")
                .toUpperCase(Locale.ROOT);
        names.field(JMod.PUBLIC | JMod.STATIC | JMod.FINAL, String.class, constant, JExpr.lit(xmlName(property)))
                .javadoc()
                .add("The name of {@link " + type.name() + "#get" + property.getName(true) + "()}.");
    }

    private static String xmlName(CPropertyInfo property) {
        return property instanceof CAttributePropertyInfo attribute
                ? attribute.getXmlName().getLocalPart()
                : ((CElementPropertyInfo) property)
                        .getTypes()
                        .get(0)
                        .getTagName()
                        .getLocalPart();
    }

    private void addEquality(Collection<Function<JExpression, JExpression>> values) {
        JClass objects = code.ref(Objects.class);
        JMethod equals = override(code.BOOLEAN, "equals");
        JVar object = equals.param(Object.class, "object");
        object.annotate(code.ref(Accessors.NULLABLE));
        equals.body()._if(object._instanceof(type).not())._then()._return(JExpr.FALSE);
        JVar other = equals.body().decl(type, "other", JExpr.cast(type, object));
        equals.body()
                ._return(values.stream()
                        .<JExpression>map(value -> objects.staticInvoke("equals")
                                .arg(value.apply(JExpr._this()))
                                .arg(value.apply(other)))
                        .reduce(JExpression::cand)
                        .orElse(JExpr.TRUE));
        JInvocation hash = objects.staticInvoke("hash");
        values.forEach(value -> hash.arg(value.apply(JExpr._this())));
        override(code.INT, "hashCode").body()._return(hash);
    }

    private void addToString(Map<String, Function<JExpression, JExpression>> values) {
        JInvocation text = JExpr._new(code.ref(StringJoiner.class))
                .arg(", ")
                .arg(type.name() + "[")
                .arg("]");
        for (Map.Entry<String, Function<JExpression, JExpression>> value : values.entrySet()) {
            text = text.invoke("add")
                    .arg(JExpr.lit(value.getKey() + "=").plus(value.getValue().apply(JExpr._this())));
        }
        override(code.ref(String.class), "toString").body()._return(text.invoke("toString"));
    }

    private JMethod override(JType returned, String name) {
        JMethod method = type.method(JMod.PUBLIC, returned, name);
        method.annotate(Override.class);
        return method;
    }
}
