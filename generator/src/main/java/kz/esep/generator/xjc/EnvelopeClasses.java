package kz.esep.generator.xjc;

import static java.util.Objects.requireNonNull;

import com.sun.codemodel.JAnnotationArrayMember;
import com.sun.codemodel.JBlock;
import com.sun.codemodel.JClassAlreadyExistsException;
import com.sun.codemodel.JDefinedClass;
import com.sun.codemodel.JExpr;
import com.sun.codemodel.JFieldVar;
import com.sun.codemodel.JMethod;
import com.sun.codemodel.JMod;
import com.sun.codemodel.JVar;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlSeeAlso;
import jakarta.xml.bind.annotation.XmlTransient;
import jakarta.xml.bind.annotation.XmlType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Lets a body's class stand for its whole document. It gets a twin of each property that stands beside it in the
 * envelope, so a format keeps its class when a header is added. And JAXB can read a whole file straight into it.
 */
final class EnvelopeClasses {
    private final Map<String, BlockClass> classes;
    private final XmlMapping mapping;
    private final BindingNotes notes;
    private final Map<BlockClass, JBlock> afterReading = new HashMap<>();
    private final Map<BlockClass, List<GeneratedProperty>> ownSlots = new HashMap<>();
    private final Map<BlockClass, JAnnotationArrayMember> seeAlso = new HashMap<>();

    EnvelopeClasses(Map<String, BlockClass> classes, XmlMapping mapping, BindingNotes notes) {
        this.classes = classes;
        this.mapping = mapping;
        this.notes = notes;
    }

    void add(String id) throws JClassAlreadyExistsException {
        BlockClass envelope =
                classes.get(notes.find(id, BindingNotes.DOCUMENT_ENVELOPE).orElse(""));
        if (envelope == null) {
            return;
        }
        BlockClass body = requireNonNull(classes.get(notes.get(id, BindingNotes.DOCUMENT_TYPE)));
        List<GeneratedProperty> own = ownSlots.computeIfAbsent(body, BlockClass::slots);
        GeneratedProperty ofBody = slot(envelope, notes.get(id, BindingNotes.DOCUMENT_BODY));
        if (own.stream().noneMatch(slot -> slot.key().equals(ofBody.key()))) {
            addReadOnly(
                    body,
                    ofBody,
                    (setter, read) -> own.forEach(
                            slot -> setter.assign(JExpr._this().ref(slot.field()), read.ref(slot.field()))));
        }
        List<String> header =
                notes.get(id, BindingNotes.DOCUMENT_HEADER).lines().toList();
        if (header.isEmpty()) {
            return;
        }
        seeAlso.computeIfAbsent(
                        body, known -> known.type().annotate(XmlSeeAlso.class).paramArray("value"))
                .param(envelope.type());
        JBlock copy = afterReading
                .computeIfAbsent(envelope, EnvelopeClasses::addAfterUnmarshal)
                ._if(JExpr._this().ref(ofBody.field()).ne(JExpr._null()))
                ._then();
        for (String key : header) {
            GeneratedProperty beside = slot(envelope, key);
            if (!body.type().fields().containsKey(beside.field().name())) {
                JFieldVar twin = body.type()
                        .field(JMod.NONE, beside.field().type(), beside.field().name());
                twin.annotate(XmlTransient.class);
                body.add(beside.in(twin));
                addReadOnly(
                        body,
                        beside,
                        (setter, read) -> setter.assign(JExpr._this().ref(twin), read));
            }
            copy.assign(
                    JExpr._this().ref(ofBody.field()).ref(beside.field().name()),
                    JExpr._this().ref(beside.field()));
        }
    }

    /** Adds a property that JAXB reads, where the object stands for the root, and never writes. */
    private void addReadOnly(BlockClass body, GeneratedProperty slot, BiConsumer<JBlock, JVar> take) {
        JDefinedClass type = body.type();
        JMethod getter = type.method(JMod.PRIVATE, slot.field().type(), "getInEnvelope" + slot.name());
        mapping.annotate(getter, slot);
        getter.body()._return(JExpr._null());
        JMethod setter = type.method(JMod.PRIVATE, type.owner().VOID, "setInEnvelope" + slot.name());
        take.accept(setter.body(), setter.param(slot.field().type(), "read"));
        type.annotations().stream()
                .filter(use -> use.getAnnotationClass().name().equals(XmlType.class.getSimpleName())
                        && !slot.is(BindingNotes.ATTRIBUTE))
                .flatMap(use -> Stream.ofNullable(use.getAnnotationMembers().get("propOrder")))
                .forEach(order -> ((JAnnotationArrayMember) order).param("inEnvelope" + slot.name()));
    }

    private static JBlock addAfterUnmarshal(BlockClass envelope) {
        JMethod method = envelope.type().method(JMod.PRIVATE, envelope.type().owner().VOID, "afterUnmarshal");
        method.param(Unmarshaller.class, "unmarshaller");
        method.param(Object.class, "parent");
        return method.body();
    }

    private static GeneratedProperty slot(BlockClass owner, String key) {
        return owner.slots().stream()
                .filter(slot -> slot.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
