package kz.esep.generator.xjc;

import com.sun.codemodel.JArray;
import com.sun.codemodel.JClass;
import com.sun.codemodel.JCodeModel;
import com.sun.codemodel.JDefinedClass;
import com.sun.codemodel.JExpr;
import com.sun.codemodel.JExpression;
import com.sun.codemodel.JForEach;
import com.sun.codemodel.JInvocation;
import com.sun.codemodel.JMethod;
import com.sun.codemodel.JMod;
import com.sun.codemodel.JOp;
import com.sun.codemodel.JType;
import com.sun.codemodel.JVar;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Adds what makes a generated class a value: copying, equality and a text. */
record ValueMethods(JDefinedClass type, List<GeneratedProperty> slots) {
    void add() {
        addCopy();
        addEquality();
        addToString();
    }

    private void addCopy() {
        JMethod method = type.method(JMod.PUBLIC, type, "copy");
        method.javadoc()
                .add(
                        "Returns a deep copy. The {@code with} methods change their object, so copy a pattern before each use.");
        JVar copy = method.body().decl(type, "copy", JExpr._new(type));
        for (GeneratedProperty slot : slots) {
            JExpression own = JExpr._this().ref(slot.field());
            boolean mutable = slot.has(BindingNotes.BLOCK) || slot.is(BindingNotes.RUN);
            if (slot.list()) {
                JClass item = ((JClass) slot.field().type()).getTypeParameters().get(0);
                JForEach each = method.body().forEach(item, "item", own);
                each.body().add(copy.ref(slot.field()).invoke("add").arg(mutable ? copyOf(each.var()) : each.var()));
            } else {
                method.body().assign(copy.ref(slot.field()), mutable ? copyOf(own) : own);
            }
        }
        method.body()._return(copy);
    }

    private static JExpression copyOf(JExpression block) {
        return JOp.cond(block.eq(JExpr._null()), JExpr._null(), block.invoke("copy"));
    }

    private void addEquality() {
        JCodeModel code = type.owner();
        JMethod compared = type.method(JMod.PRIVATE, code.ref(Object.class).array(), "compared");
        JArray values = JExpr.newArray(code.ref(Object.class));
        slots.forEach(slot -> values.add(comparable(slot)));
        compared.body()._return(slots.isEmpty() ? JExpr.newArray(code.ref(Object.class), 0) : values);

        JMethod equals = override(code.BOOLEAN, "equals");
        equals.javadoc()
                .add("Compares by value. A decimal's scale does not count, and an empty text is an absent one.");
        JVar other = equals.param(Object.class, "other");
        other.annotate(code.ref(Accessors.NULLABLE));
        JClass arrays = code.ref(Arrays.class);
        equals.body()
                ._return(other._instanceof(type)
                        .cand(arrays.staticInvoke("equals")
                                .arg(JExpr.invoke(compared))
                                .arg(JExpr.invoke(JExpr.cast(type, other), compared))));
        override(code.INT, "hashCode")
                .body()
                ._return(arrays.staticInvoke("hashCode").arg(JExpr.invoke(compared)));
    }

    /** The text that a field keeps counts where it says more than the value: an unknown code, a bare date, an offset. */
    private JExpression comparable(GeneratedProperty slot) {
        JExpression stored = JExpr._this().ref(slot.field());
        if (slot.has(BindingNotes.BLOCK) || slot.is(BindingNotes.RUN)) {
            return stored;
        }
        JInvocation same = type.owner().ref(XmlMapping.SUPPORT + "Sameness").staticInvoke("of");
        if (slot.has(BindingNotes.WRITTEN)) {
            return same.arg(stored).arg(slot.get(BindingNotes.WRITTEN));
        }
        boolean textSaysMore =
                slot.type() instanceof JDefinedClass || slot.type().fullName().startsWith("java.time.");
        return same.arg(
                !slot.has(BindingNotes.KEEPS_TEXT)
                        ? stored
                        : !textSaysMore
                                ? JExpr.invoke("get" + slot.name())
                                : slot.list() ? stored : Accessors.orImplied(slot, stored));
    }

    private void addToString() {
        JInvocation text = JExpr._new(type.owner().ref(StringJoiner.class))
                .arg(", ")
                .arg(type.name() + "[")
                .arg("]");
        for (GeneratedProperty slot : slots) {
            text = text.invoke("add")
                    .arg(JExpr.lit(slot.field().name() + "=").plus(JExpr._this().ref(slot.field())));
        }
        override(type.owner().ref(String.class), "toString").body()._return(text.invoke("toString"));
    }

    private JMethod override(JType returned, String name) {
        JMethod method = type.method(JMod.PUBLIC, returned, name);
        method.annotate(Override.class);
        return method;
    }
}
