package kz.esep.generator.xjc;

import com.sun.codemodel.JBlock;
import com.sun.codemodel.JClass;
import com.sun.codemodel.JCodeModel;
import com.sun.codemodel.JDefinedClass;
import com.sun.codemodel.JExpr;
import com.sun.codemodel.JExpression;
import com.sun.codemodel.JMethod;
import com.sun.codemodel.JMod;
import com.sun.codemodel.JType;
import com.sun.codemodel.JVar;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;

/** Adds the setters that a JSON mapper needs to read back what it wrote from the getters. Callers do not see them. */
record MapperSetters(JDefinedClass owner, GeneratedProperty slot) {
    static final String JACKSON = "com.fasterxml.jackson.annotation.";

    void add() {
        JCodeModel code = owner.owner();
        JClass boxed = slot.type().boxify();
        if (slot.list()) {
            JMethod set = setter("", code.ref(List.class).narrow(boxed));
            set.body().add(JExpr._this().ref(slot.field()).invoke("clear"));
            ifGiven(set).invoke("with" + slot.name()).arg(value(set));
        } else if (!slot.has(BindingNotes.NULLABLE) && boxed.unboxify().isPrimitive()) {
            // Unless this one is marked, Jackson takes the primitive setter and gives it 0 for null.
            JMethod set = setter("", boxed);
            set.annotate(code.ref(JACKSON + "JsonSetter"));
            ifGiven(set)
                    .invoke("set" + slot.name())
                    .arg(value(set).invoke(boxed.unboxify().name() + "Value"));
        }
        if (slot.has(BindingNotes.KEEPS_TEXT) && (slot.list() || !boxed.equals(code.ref(String.class)))) {
            addText();
        }
        if (slot.has(BindingNotes.OFFSET) && !slot.list()) {
            addOffset();
        }
    }

    /** The value leads. Its text is taken only if it spells that value, so that a stale one changes nothing. */
    private void addText() {
        JMethod set = setter("Text", slot.field().type());
        JExpression getter = JExpr.invoke("get" + slot.name());
        boolean nullSpellsTheDefault =
                slot.has(BindingNotes.IMPLIED) && slot.is(BindingNotes.ATTRIBUTE) && !slot.has(BindingNotes.INITIAL);
        JBlock given = nullSpellsTheDefault ? set.body() : ifGiven(set);
        JVar spelt = given.decl(owner, "spelt", JExpr._new(owner));
        given.assign(spelt.ref(slot.field()), value(set));
        given._if(owner.owner()
                        .ref(Objects.class)
                        .staticInvoke("equals")
                        .arg(getter)
                        .arg(spelt.invoke("get" + slot.name())))
                ._then()
                .assign(JExpr._this().ref(slot.field()), value(set));
    }

    private void addOffset() {
        JMethod set = setter("Offset", owner.owner().ref(ZoneOffset.class));
        JExpression local = JExpr.invoke("get" + slot.name());
        set.body()
                ._if(value(set)
                        .ne(JExpr._null())
                        .cand(local.ne(JExpr._null()))
                        .cand(value(set)
                                .invoke("equals")
                                .arg(JExpr.invoke("get" + slot.name() + "Offset"))
                                .not()))
                ._then()
                .invoke("with" + slot.name())
                .arg(local)
                .arg(value(set));
    }

    private JMethod setter(String suffix, JType type) {
        JMethod method = owner.method(JMod.PRIVATE, owner.owner().VOID, "set" + slot.name() + suffix);
        method.param(type, "value");
        return method;
    }

    private static JBlock ifGiven(JMethod setter) {
        return setter.body()._if(value(setter).ne(JExpr._null()))._then();
    }

    private static JVar value(JMethod setter) {
        return setter.params().get(0);
    }
}
