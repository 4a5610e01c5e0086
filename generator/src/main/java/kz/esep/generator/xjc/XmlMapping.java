package kz.esep.generator.xjc;

import static java.util.Objects.requireNonNull;

import com.sun.codemodel.JAnnotatable;
import com.sun.codemodel.JAnnotationArrayMember;
import com.sun.codemodel.JAnnotationUse;
import com.sun.codemodel.JClass;
import com.sun.codemodel.JClassAlreadyExistsException;
import com.sun.codemodel.JCodeModel;
import com.sun.codemodel.JDefinedClass;
import com.sun.codemodel.JFieldVar;
import com.sun.codemodel.JMod;
import com.sun.codemodel.JType;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlValue;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tells JAXB what a property is in a file. */
record XmlMapping(Map<String, JDefinedClass> classes) {
    static final String SUPPORT = "kz.esep.core.spi.binding.";

    /** Replaces xjc's annotations, which describe the schema that it was given, and returns the type of the values. */
    JType map(JDefinedClass owner, GeneratedProperty slot) throws JClassAlreadyExistsException {
        JFieldVar field = slot.field();
        JCodeModel code = owner.owner();
        boolean keepsAdapter = !slot.has(BindingNotes.KEEPS_TEXT) && !slot.has(BindingNotes.WRITTEN);
        List.copyOf(field.annotations()).stream()
                .filter(use -> !keepsAdapter
                        || !use.getAnnotationClass().name().equals(XmlJavaTypeAdapter.class.getSimpleName()))
                .forEach(field::removeAnnotation);
        JType values = slot.is(BindingNotes.RUN) ? mapRun(owner, slot) : slot.type();
        annotate(field, slot);
        JClass stored = slot.has(BindingNotes.KEEPS_TEXT) ? code.ref(String.class) : values.boxify();
        field.type(slot.list() ? code.ref(List.class).narrow(stored) : stored);
        if (slot.has(BindingNotes.WRITTEN)) {
            JDefinedClass adapter = owner._class(JMod.STATIC | JMod.FINAL, slot.name() + "Adapter");
            adapter._extends(code.directClass(SUPPORT + "WrittenTime").narrow(stored));
            adapter.constructor(JMod.PUBLIC)
                    .body()
                    .invoke("super")
                    .arg(slot.get(BindingNotes.WRITTEN))
                    .arg(stored.dotclass());
            field.annotate(XmlJavaTypeAdapter.class).param("value", adapter);
        }
        return values;
    }

    void annotate(JAnnotatable target, GeneratedProperty slot) {
        switch (slot.get(BindingNotes.FORM)) {
            case BindingNotes.TEXT -> target.annotate(XmlValue.class);
            case BindingNotes.ANY -> {
                target.annotate(XmlAnyElement.class);
                target.annotate(XmlJavaTypeAdapter.class)
                        .param("value", slot.type().owner().directClass(SUPPORT + "XmlText"));
            }
            case BindingNotes.RUN -> {
                JAnnotationArrayMember elements =
                        target.annotate(XmlElements.class).paramArray("value");
                members(slot)
                        .forEach(member -> name(elements.annotate(XmlElement.class), member[0], member[2])
                                .param("type", classes.get(member[1])));
            }
            default ->
                name(
                        target.annotate(slot.is(BindingNotes.ATTRIBUTE) ? XmlAttribute.class : XmlElement.class),
                        slot.get(BindingNotes.XML_NAME),
                        slot.get(BindingNotes.NAMESPACE));
        }
    }

    static JAnnotationUse name(JAnnotationUse annotation, String name, String namespace) {
        annotation.param("name", name);
        return namespace.isEmpty() ? annotation : annotation.param("namespace", namespace);
    }

    /** Elements that alternate share a list, whose items have an interface of their own. */
    private JType mapRun(JDefinedClass owner, GeneratedProperty slot) throws JClassAlreadyExistsException {
        String name = owner.name() + slot.name();
        while (owner._package().isDefined(name)) {
            name += "Choice";
        }
        JDefinedClass item = owner._package()._interface(JMod.PUBLIC, name);
        item.javadoc().add("An item of {@link " + owner.name() + "#get" + slot.name() + "()}.");
        item.method(JMod.NONE, item, "copy").javadoc().add("Returns a deep copy.");
        JCodeModel code = owner.owner();
        item.annotate(code.ref(MapperSetters.JACKSON + "JsonTypeInfo"))
                .param(
                        "use",
                        code.ref(MapperSetters.JACKSON + "JsonTypeInfo.Id").staticRef("MINIMAL_CLASS"));
        members(slot).forEach(member -> requireNonNull(classes.get(member[1]))._implements(item));
        return item;
    }

    private static Stream<String[]> members(GeneratedProperty slot) {
        return slot.get(BindingNotes.MEMBERS).lines().map(line -> line.split(" ", 3));
    }
}
