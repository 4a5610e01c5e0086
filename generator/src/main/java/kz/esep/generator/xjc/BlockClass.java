package kz.esep.generator.xjc;

import static java.util.Objects.requireNonNull;

import com.sun.codemodel.JClass;
import com.sun.codemodel.JClassAlreadyExistsException;
import com.sun.codemodel.JDefinedClass;
import com.sun.codemodel.JExpr;
import com.sun.codemodel.JFieldVar;
import com.sun.codemodel.JMod;
import com.sun.codemodel.JType;
import com.sun.tools.xjc.model.CAttributePropertyInfo;
import com.sun.tools.xjc.model.CElementPropertyInfo;
import com.sun.tools.xjc.model.CPropertyInfo;
import com.sun.tools.xjc.outline.ClassOutline;
import com.sun.tools.xjc.outline.FieldOutline;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import kz.esep.generator.schema.JavaNames;
import org.jspecify.annotations.Nullable;

/** Shapes the class of one block. */
final class BlockClass {
    private final JDefinedClass type;

    private final EnumClasses enums;
    private final List<GeneratedProperty> slots = new ArrayList<>();
    private @Nullable JDefinedClass names;

    BlockClass(ClassOutline outline, BindingNotes notes, XmlMapping mapping, EnumClasses enums)
            throws JClassAlreadyExistsException {
        this.type = outline.implClass;

        this.enums = enums;
        String typeName = outline.target.getTypeName().getLocalPart();
        EsepPlugin.document(type.javadoc(), notes.get(typeName, BindingNotes.DOC));
        notes.find(typeName, BindingNotes.ROOT)
                .map(root -> root.split(" ", 2))
                .ifPresent(root -> XmlMapping.name(type.annotate(XmlRootElement.class), root[0], root[1]));
        type.mods().setFinal(true);
        type.methods().clear();
        type.constructor(JMod.PUBLIC).javadoc().add("Creates an object without values.");
        for (FieldOutline property : outline.getDeclaredFields()) {
            CPropertyInfo info = property.getPropertyInfo();
            JFieldVar field = requireNonNull(type.fields().get(info.getName(false)));
            field.mods().setPrivate();
            field.javadoc().clear();
            JType values = info.isCollection()
                    ? ((JClass) field.type()).getTypeParameters().get(0)
                    : field.type();
            var asGiven = new GeneratedProperty(
                    field, info.getName(true), values, info.isCollection(), typeName + "/" + nameInSchema(info), notes);
            add(new GeneratedProperty(
                    field, asGiven.name(), mapping.map(type, asGiven), asGiven.list(), asGiven.subject(), notes));
        }
    }

    JDefinedClass type() {
        return type;
    }

    List<GeneratedProperty> slots() {
        return List.copyOf(slots);
    }

    void add(GeneratedProperty slot) throws JClassAlreadyExistsException {
        slots.add(slot);
        new Accessors(type, slot, enums).add();
        new MapperSetters(type, slot).add();
        if (!slot.list() && (slot.is(BindingNotes.ELEMENT) || slot.is(BindingNotes.ATTRIBUTE))) {
            addName(slot);
        }
    }

    /** Lets code name a field, in a finding or a descriptor, in a way that the compiler checks. */
    private void addName(GeneratedProperty slot) throws JClassAlreadyExistsException {
        if (names == null) {
            names = type._class(JMod.PUBLIC | JMod.STATIC | JMod.FINAL, "Fields");
            names.javadoc().add("The XML names of the fields, as findings and descriptors give them.");
            names.constructor(JMod.PRIVATE);
        }
        names.field(
                        JMod.PUBLIC | JMod.STATIC | JMod.FINAL,
                        String.class,
                        JavaNames.fieldConstant(slot.name()),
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
}
