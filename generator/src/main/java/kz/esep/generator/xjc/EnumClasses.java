package kz.esep.generator.xjc;

import static kz.esep.generator.schema.ConstantNames.UNKNOWN;

import com.sun.codemodel.JCodeModel;
import com.sun.codemodel.JDefinedClass;
import com.sun.codemodel.JEnumConstant;
import com.sun.codemodel.JExpr;
import com.sun.codemodel.JExpression;
import com.sun.codemodel.JForEach;
import com.sun.codemodel.JMethod;
import com.sun.codemodel.JMod;
import com.sun.codemodel.JVar;
import com.sun.tools.xjc.outline.EnumOutline;
import com.sun.tools.xjc.outline.Outline;
import java.util.HashSet;
import java.util.Set;

/** Documents the enums, and lets those of reports stand for a code that the schema does not list. */
final class EnumClasses {
    private final Set<JDefinedClass> opened = new HashSet<>();

    /** The enums that have a code of the name that we would give to unknown ones. */
    private final Set<JDefinedClass> listingUnknown = new HashSet<>();

    EnumClasses(Outline outline, BindingNotes notes) {
        for (EnumOutline codes : outline.getEnums()) {
            String name = codes.target.getTypeName().getLocalPart();
            EsepPlugin.document(codes.clazz.javadoc(), notes.get(name, BindingNotes.DOC));
            if (codes.constants.stream().anyMatch(code -> code.target.getName().equals(UNKNOWN))) {
                listingUnknown.add(codes.clazz);
            }
            codes.constants.forEach(code -> EsepPlugin.document(
                    code.constRef.javadoc(), notes.get(name + "/" + code.target.getLexicalValue(), BindingNotes.DOC)));
        }
    }

    /** Returns the constant for a text that is not null. */
    JExpression parse(JDefinedClass codes, JExpression text) {
        if (opened.add(codes)) {
            open(codes);
        }
        return codes.staticInvoke("orUnrecognized").arg(text);
    }

    private void open(JDefinedClass codes) {
        JCodeModel code = codes.owner();
        JEnumConstant unknown =
                codes.enumConstant(listingUnknown.contains(codes) ? UNKNOWN + "_BY_THE_SCHEMA" : UNKNOWN);
        unknown.javadoc()
                .add("A code that the schema does not list. The getter that ends in Text returns it as written.");
        if (codes.fields().containsKey("value")) {
            unknown.arg(JExpr.lit(UNKNOWN));
        }
        JMethod method = codes.method(JMod.STATIC, codes, "orUnrecognized");
        JVar text = method.param(code.ref(String.class), "text");
        JForEach each = method.body().forEach(codes, "code", codes.staticInvoke("values"));
        each.body()
                ._if(each.var().invoke("value").invoke("equals").arg(text))
                ._then()
                ._return(each.var());
        method.body()._return(unknown);
    }
}
