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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Shapes the class of one block. */
final class BlockClass {
    private final JDefinedClass type;
    private final JCodeModel code;
    private final Enums enums;
    private final List<Slot> slots = new ArrayList<>();
    private @Nullable JDefinedClass names;

    BlockClass(ClassOutline outline, BindingNotes notes, XmlMapping mapping, Enums enums)
            throws JClassAlreadyExistsException {
        this.type = outline.implClass;
        this.code = type.owner();
        this.enums = enums;
        String typeName = outline.target.getTypeName().getLocalPart();
        EsepPlugin.document(type.javadoc(), notes.get(typeName, BindingNotes.DOC));
        notes.find(typeName, BindingNotes.ROOT)
                .map(root -> root.split(" ", 2))
                .ifPresent(root -> XmlMapping.name(type.annotate(XmlRootElement.class), root[0], root[1]));
        type.mods().setFinal(true);
        type.methods().clear();
        for (FieldOutline property : outline.getDeclaredFields()) {
            CPropertyInfo info = property.getPropertyInfo();
            JFieldVar field = requireNonNull(type.fields().get(info.getName(false)));
            field.mods().setPrivate();
            field.javadoc().clear();
            JType values = info.isCollection()
                    ? ((JClass) field.type()).getTypeParameters().get(0)
                    : field.type();
            var asGiven = new Slot(
                    field, info.getName(true), values, info.isCollection(), typeName + "/" + nameInSchema(info), notes);
            add(new Slot(field, asGiven.name(), mapping.map(type, asGiven), asGiven.list(), asGiven.subject(), notes));
        }
    }

    JDefinedClass type() {
        return type;
    }

    List<Slot> slots() {
        return List.copyOf(slots);
    }

    void add(Slot slot) throws JClassAlreadyExistsException {
        slots.add(slot);
        new Accessors(type, slot, enums).add();
        if (!slot.list() && (slot.is(BindingNotes.ELEMENT) || slot.is(BindingNotes.ATTRIBUTE))) {
            addName(slot);
        }
    }

    /** Adds what needs all the properties. */
    void finish() {
        addEquality();
        addToString();
    }

    /** Lets code name a field, in a finding or a descriptor, in a way that the compiler checks. */
    private void addName(Slot slot) throws JClassAlreadyExistsException {
        if (names == null) {
            names = type._class(JMod.PUBLIC | JMod.STATIC | JMod.FINAL, "Fields");
            names.javadoc().add("The XML names of the fields, as findings and descriptors give them.");
            names.constructor(JMod.PRIVATE);
        }
        String constant =
                slot.name().replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
        names.field(
                        JMod.PUBLIC | JMod.STATIC | JMod.FINAL,
                        String.class,
                        constant,
                        JExpr.lit(slot.get(BindingNotes.XML_NAME)))
                .javadoc()
                .add("The name of {@link " + type.name() + "#get" + slot.name() + "()}.");
    }

    private static String nameInSchema(CPropertyInfo property) {
        return property instanceof CAttributePropertyInfo attribute
                ? attribute.getXmlName().getLocalPart()
                : ((CElementPropertyInfo) property)
                        .getTypes()
                        .get(0)
                        .getTagName()
                        .getLocalPart();
    }

    private void addEquality() {
        JClass objects = code.ref(Objects.class);
        JMethod equals = override(code.BOOLEAN, "equals");
        JVar object = equals.param(Object.class, "object");
        object.annotate(code.ref(Accessors.NULLABLE));
        equals.body()._if(object._instanceof(type).not())._then()._return(JExpr.FALSE);
        JVar other = equals.body().decl(type, "other", JExpr.cast(type, object));
        equals.body()
                ._return(slots.stream()
                        .<JExpression>map(slot -> objects.staticInvoke("equals")
                                .arg(JExpr._this().ref(slot.field()))
                                .arg(other.ref(slot.field())))
                        .reduce(JExpression::cand)
                        .orElse(JExpr.TRUE));
        JInvocation hash = objects.staticInvoke("hash");
        slots.forEach(slot -> hash.arg(JExpr._this().ref(slot.field())));
        override(code.INT, "hashCode").body()._return(hash);
    }

    private void addToString() {
        JInvocation text = JExpr._new(code.ref(StringJoiner.class))
                .arg(", ")
                .arg(type.name() + "[")
                .arg("]");
        for (Slot slot : slots) {
            text = text.invoke("add")
                    .arg(JExpr.lit(slot.field().name() + "=").plus(JExpr._this().ref(slot.field())));
        }
        override(code.ref(String.class), "toString").body()._return(text.invoke("toString"));
    }

    private JMethod override(JType returned, String name) {
        JMethod method = type.method(JMod.PUBLIC, returned, name);
        method.annotate(Override.class);
        return method;
    }
}
