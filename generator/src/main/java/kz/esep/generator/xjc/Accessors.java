package kz.esep.generator.xjc;

import com.sun.codemodel.JAnnotatable;
import com.sun.codemodel.JAnnotationUse;
import com.sun.codemodel.JClass;
import com.sun.codemodel.JCodeModel;
import com.sun.codemodel.JDefinedClass;
import com.sun.codemodel.JExpr;
import com.sun.codemodel.JExpression;
import com.sun.codemodel.JFieldVar;
import com.sun.codemodel.JMethod;
import com.sun.codemodel.JMod;
import com.sun.codemodel.JOp;
import com.sun.codemodel.JType;
import jakarta.xml.bind.annotation.XmlSchemaType;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/** Adds the getter, setter and fluent setter of one property. */
final class Accessors {
    static final String NULLABLE = "org.jspecify.annotations.Nullable";

    private final JDefinedClass owner;
    private final JCodeModel code;
    private final JFieldVar field;
    private final String property;
    private final String doc;
    private final boolean nullable;
    private final boolean keepsText;

    Accessors(JDefinedClass owner, JFieldVar field, String property, String key, BindingNotes notes) {
        this.owner = owner;
        this.code = owner.owner();
        this.field = field;
        this.property = property;
        this.doc = notes.get(BindingNotes.DOC + key);
        this.nullable = notes.has(BindingNotes.NULLABLE + key);
        this.keepsText = notes.has(BindingNotes.KEEPS_TEXT + key);
    }

    void addForList() {
        JClass item = ((JClass) field.type()).getTypeParameters().get(0);
        field.init(JExpr._new(code.ref(ArrayList.class).narrow(item)));
        method(field.type(), "get" + property, doc + "\n<p>The list is live: changing it changes this object.")
                .body()
                ._return(field);

        JMethod withAll =
                method(owner, "with" + property, "Adds to {@link #get" + property + "()} and returns this object.");
        withAll.body()
                .add(JExpr._this()
                        .ref(field)
                        .invoke("addAll")
                        .arg(withAll.param(code.ref(Collection.class).narrow(item), "values")));
        withAll.body()._return(JExpr._this());

        JMethod with =
                method(owner, "with" + property, "Adds to {@link #get" + property + "()} and returns this object.");
        with.body()
                ._return(JExpr.invoke(withAll)
                        .arg(code.ref(List.class).staticInvoke("of").arg(with.varParam(item, "values"))));
    }

    void addForValue(Enums enums) {
        JType type = field.type();
        JClass adapters = code.ref("kz.esep.core.spi.Adapters");
        JExpression present = adapters.staticInvoke("absentIfEmpty").arg(field);
        JExpression read = nullable && type.equals(code.ref(String.class)) ? present : field;
        UnaryOperator<JExpression> stored = value -> value;
        if (keepsText && type instanceof JDefinedClass codes) {
            read = JOp.cond(present.eq(JExpr._null()), JExpr._null(), enums.parse(codes, field));
            stored = value -> JOp.cond(value.eq(JExpr._null()), JExpr._null(), value.invoke("value"));
        } else if (keepsText) {
            read = adapters.staticInvoke("dateTime").arg(field);
            stored = value -> adapters.staticInvoke("text").arg(value);
        }
        nullableIfOptional(method(type, "get" + property, doc)).body()._return(read);

        // A primitive lets a caller write withNumber(36), which a Long would not take.
        JType accepted = nullable ? type : type.unboxify();
        JMethod set = method(code.VOID, "set" + property, "Sets {@link #get" + property + "()}.");
        set.body().assign(JExpr._this().ref(field), stored.apply(nullableIfOptional(set.param(accepted, "value"))));

        JMethod with = method(owner, "with" + property, "Sets {@link #get" + property + "()} and returns this object.");
        with.body().invoke(set).arg(nullableIfOptional(with.param(accepted, "value")));
        with.body()._return(JExpr._this());
        if (keepsText) {
            storeAsText(present);
        }
    }

    private void storeAsText(JExpression present) {
        field.type(code.ref(String.class));
        for (JAnnotationUse annotation : List.copyOf(field.annotations())) {
            String name = annotation.getAnnotationClass().name();
            if (name.equals(XmlJavaTypeAdapter.class.getSimpleName())
                    || name.equals(XmlSchemaType.class.getSimpleName())) {
                field.removeAnnotation(annotation);
            }
        }
        String textDoc = "Returns {@link #get" + property
                + "()} as the document has it: an unknown code, or a date without a time, shows only here.";
        nullableIfOptional(method(field.type(), "get" + property + "Text", textDoc))
                .body()
                ._return(present);
    }

    private JMethod method(JType returned, String name, String javadoc) {
        JMethod method = owner.method(JMod.PUBLIC, returned, name);
        EsepPlugin.document(method.javadoc(), javadoc);
        return method;
    }

    private <T extends JAnnotatable> T nullableIfOptional(T element) {
        if (nullable) {
            element.annotate(code.ref(NULLABLE));
        }
        return element;
    }
}
