package kz.esep.generator.xjc;

import static java.util.Objects.requireNonNull;

import com.sun.codemodel.JClass;
import com.sun.codemodel.JClassAlreadyExistsException;
import com.sun.codemodel.JCodeModel;
import com.sun.codemodel.JDefinedClass;
import com.sun.codemodel.JExpr;
import com.sun.codemodel.JExpression;
import com.sun.codemodel.JFieldVar;
import com.sun.codemodel.JMod;
import com.sun.codemodel.JPackage;
import java.util.List;
import java.util.Map;
import kz.esep.generator.schema.JavaNames;

/** Adds the class that holds a module's formats, such as {@code KaseClearing}. */
final class FacadeClass {
    private FacadeClass() {}

    static void add(JPackage target, Map<String, JDefinedClass> classes, BindingNotes notes)
            throws JClassAlreadyExistsException {
        JCodeModel code = target.owner();
        JClass format = code.ref("kz.esep.core.Format");
        target.annotate(code.ref("org.jspecify.annotations.NullMarked"));
        JDefinedClass facade = target._class(JMod.PUBLIC | JMod.FINAL, notes.get("", BindingNotes.FACADE));
        facade.javadoc().add("The formats of this package. Each reads, validates and writes one kind of document.");
        facade.constructor(JMod.PRIVATE);
        for (String id : documents(notes)) {
            JDefinedClass type = requireNonNull(classes.get(notes.get(id, BindingNotes.DOCUMENT_TYPE)));
            JClass definition =
                    code.directClass(target.name() + ".internal." + notes.get(id, BindingNotes.DOCUMENT_DEFINITION));
            JExpression value =
                    format.staticInvoke("of").arg(JExpr._new(definition)).arg(type.dotclass());
            JFieldVar constant = facade.field(
                    JMod.PUBLIC | JMod.STATIC | JMod.FINAL, format.narrow(type), JavaNames.constant(id), value);
            EsepPlugin.document(constant.javadoc(), notes.get(id, BindingNotes.DOCUMENT_DOC));
        }
    }

    static List<String> documents(BindingNotes notes) {
        return List.of(notes.get("", BindingNotes.DOCUMENTS).split(" ", -1));
    }
}
