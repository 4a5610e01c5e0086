package kz.esep.generator.xjc;

import com.sun.codemodel.JAnnotatable;
import com.sun.codemodel.JClass;
import com.sun.codemodel.JCodeModel;
import com.sun.codemodel.JDefinedClass;
import com.sun.codemodel.JExpr;
import com.sun.codemodel.JExpression;
import com.sun.codemodel.JExpressionImpl;
import com.sun.codemodel.JFieldVar;
import com.sun.codemodel.JFormatter;
import com.sun.codemodel.JMethod;
import com.sun.codemodel.JMod;
import com.sun.codemodel.JOp;
import com.sun.codemodel.JType;
import com.sun.codemodel.JVar;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Adds the getter, setter and fluent setter of one property. */
final class Accessors {
    static final String NULLABLE = "org.jspecify.annotations.Nullable";

    private final JDefinedClass owner;
    private final JCodeModel code;
    private final JClass values;
    private final GeneratedProperty slot;
    private final JFieldVar field;
    private final String property;
    private final EnumClasses enums;

    Accessors(JDefinedClass owner, GeneratedProperty slot, EnumClasses enums) {
        this.owner = owner;
        this.code = owner.owner();
        this.values = code.ref(XmlMapping.SUPPORT + "Values");
        this.slot = slot;
        this.field = slot.field();
        this.property = slot.name();
        this.enums = enums;
    }

    void add() {
        if (slot.list()) {
            addForList();
        } else {
            addForValue();
        }
    }

    private void addForList() {
        JClass item = slot.type().boxify();
        field.init(JExpr._new(code.ref(ArrayList.class)
                .narrow(((JClass) field.type()).getTypeParameters().get(0))));
        JExpression live = field;
        if (slot.has(BindingNotes.KEEPS_TEXT)) {
            live = values.staticInvoke("view")
                    .arg(JExpr._this().ref(field))
                    .arg(new Lambda("text", parsed(JExpr.ref("text"))))
                    .arg(new Lambda("value", printed(JExpr.ref("value"))));
            getter(field.type(), "Text", "Returns {@link #get" + property + "()} as the document has it.", field);
        }
        String doc = slot.get(BindingNotes.DOC) + "\n<p>The list is live: changing it changes this object.";
        getter(code.ref(List.class).narrow(item), "", doc, live);
        String adds = "Adds to {@link #get" + property + "()} and returns this object.";
        JMethod withAll = method(owner, "with" + property, adds);
        withAll.body()
                .add(JExpr.invoke("get" + property)
                        .invoke("addAll")
                        .arg(withAll.param(code.ref(Collection.class).narrow(item), "values")));
        withAll.body()._return(JExpr._this());
        JMethod with = method(owner, "with" + property, adds);
        with.body()
                ._return(JExpr.invoke(withAll)
                        .arg(code.ref(List.class).staticInvoke("of").arg(with.varParam(item, "values"))));
    }

    private void addForValue() {
        JType type = slot.type();
        boolean nullable = slot.has(BindingNotes.NULLABLE);
        boolean keepsText = slot.has(BindingNotes.KEEPS_TEXT);
        boolean isString = type.equals(code.ref(String.class));
        slot.find(BindingNotes.INITIAL).ifPresent(text -> field.init(JExpr.lit(text)));
        JExpression read = keepsText ? parsed(field) : nullable && isString ? present(field) : field;
        nullableIf(nullable, getter(type, "", slot.get(BindingNotes.DOC), read));

        // A primitive lets a caller write withNumber(36), which a Long would not take.
        JType accepted = nullable ? type : type.unboxify();
        JMethod set = method(code.VOID, "set" + property, "Sets {@link #get" + property + "()}.");
        JVar value = nullableIf(nullable, set.param(accepted, "value"));
        set.body().assign(JExpr._this().ref(field), keepsText ? printed(value) : value);
        JMethod with = method(owner, "with" + property, "Sets {@link #get" + property + "()} and returns this object.");
        with.body().invoke(set).arg(nullableIf(nullable, with.param(accepted, "value")));
        with.body()._return(JExpr._this());
        if (keepsText && !isString) {
            String doc = "Returns {@link #get" + property
                    + "()} as the document has it, which shows an unknown code, a bare date or an offset.";
            nullableIf(nullable || slot.has(BindingNotes.IMPLIED), getter(field.type(), "Text", doc, present(field)));
        }
        if (slot.has(BindingNotes.OFFSET)) {
            addOffset();
        }
    }

    private void addOffset() {
        String doc = "Returns the offset from UTC that the document gives for {@link #get" + property
                + "()}, or null if it gives none.";
        JExpression offset = values.staticInvoke("offset").arg(field);
        nullableIf(true, getter(code.ref(ZoneOffset.class), "Offset", doc, offset));
        JMethod with = method(
                owner,
                "with" + property,
                "Sets {@link #get" + property + "()} with its offset from UTC, and returns this object.");
        JExpression local = printed(with.param(slot.type(), "value"));
        with.body()
                .assign(
                        JExpr._this().ref(field),
                        local.plus(with.param(ZoneOffset.class, "offset").invoke("getId")));
        with.body()._return(JExpr._this());
    }

    /** Returns the text that a stored one stands for, given the XSD's default. */
    static JExpression orImplied(GeneratedProperty slot, JExpression stored) {
        JClass values = slot.type().owner().ref(XmlMapping.SUPPORT + "Values");
        return slot.find(BindingNotes.IMPLIED)
                .<JExpression>map(
                        implied -> values.staticInvoke(slot.is(BindingNotes.ATTRIBUTE) ? "ifAbsent" : "ifEmpty")
                                .arg(stored)
                                .arg(implied))
                .orElse(stored);
    }

    private JExpression parsed(JExpression stored) {
        JExpression text = orImplied(slot, stored);
        return slot.type() instanceof JDefinedClass codes
                ? JOp.cond(present(text).eq(JExpr._null()), JExpr._null(), enums.parse(codes, text))
                : slot.type().equals(code.ref(String.class))
                        ? text
                        : values.staticInvoke("parse")
                                .arg(text)
                                .arg(slot.type().boxify().dotclass());
    }

    private JExpression printed(JExpression value) {

        JExpression ifNull = slot.find(BindingNotes.INITIAL).map(JExpr::lit).orElse(JExpr._null());
        return slot.type() instanceof JDefinedClass
                ? JOp.cond(value.eq(JExpr._null()), ifNull, value.invoke("value"))
                : values.staticInvoke("text").arg(value).arg(ifNull);
    }

    private JExpression present(JExpression text) {
        return code.ref("kz.esep.core.spi.Adapters")
                .staticInvoke("absentIfEmpty")
                .arg(text);
    }

    private JMethod getter(JType returned, String suffix, String javadoc, JExpression result) {
        JMethod getter = method(returned, "get" + property + suffix, javadoc);
        getter.body()._return(result);
        return getter;
    }

    private JMethod method(JType returned, String name, String javadoc) {
        JMethod method = owner.method(JMod.PUBLIC, returned, name);
        EsepPlugin.document(method.javadoc(), javadoc);
        return method;
    }

    private <T extends JAnnotatable> T nullableIf(boolean nullable, T element) {
        if (nullable) {
            element.annotate(code.ref(NULLABLE));
        }
        return element;
    }

    /** CodeModel is older than lambdas. */
    private static final class Lambda extends JExpressionImpl {
        private final String parameter;
        private final JExpression result;

        Lambda(String parameter, JExpression result) {
            this.parameter = parameter;
            this.result = result;
        }

        @Override
        public void generate(JFormatter out) {
            out.p(parameter + " -> ").g(result);
        }
    }
}
