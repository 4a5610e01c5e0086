package kz.esep.generator.xjc;

import static java.util.Objects.requireNonNull;

import com.sun.codemodel.JClass;
import com.sun.codemodel.JClassAlreadyExistsException;
import com.sun.codemodel.JCodeModel;
import com.sun.codemodel.JDefinedClass;
import com.sun.codemodel.JDocComment;
import com.sun.codemodel.JExpr;
import com.sun.codemodel.JExpression;
import com.sun.codemodel.JFieldVar;
import com.sun.codemodel.JMod;
import com.sun.codemodel.JPackage;
import com.sun.tools.xjc.BadCommandLineException;
import com.sun.tools.xjc.Options;
import com.sun.tools.xjc.Plugin;
import com.sun.tools.xjc.model.Model;
import com.sun.tools.xjc.outline.ClassOutline;
import com.sun.tools.xjc.outline.Outline;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kz.esep.generator.schema.JavaNames;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXException;

/** Gives xjc's classes readable names, fluent setters, nullness, equality and the schema's Javadoc, and adds the facade. */
public final class EsepPlugin extends Plugin {
    @Override
    public String getOptionName() {
        return "Xesep";
    }

    @Override
    public String getUsage() {
        return "  -Xesep             :  shape the classes of an Esep format module";
    }

    @Override
    public void onActivated(Options options) throws BadCommandLineException {
        options.setNameConverter(new XjcNameConverter(), this);
    }

    @Override
    public void postProcessModel(Model model, ErrorHandler errors) {
        model.enums().values().forEach(XjcNameConverter::unnumber);
    }

    @Override
    public boolean run(Outline outline, Options options, ErrorHandler errors) throws SAXException {
        BindingNotes notes;
        try {
            notes = BindingNotes.parse(Files.readString(
                    Path.of(URI.create(options.getGrammars()[0].getSystemId())).resolveSibling(BindingNotes.FILE)));
        } catch (IOException e) {
            throw new SAXException(e);
        }
        var enums = new EnumClasses(outline, notes);
        Map<String, JDefinedClass> classes = new HashMap<>();
        outline.getClasses()
                .forEach(block -> classes.put(block.target.getTypeName().getLocalPart(), block.implClass));
        var mapping = new XmlMapping(classes);
        try {
            Map<String, BlockClass> blocks = new LinkedHashMap<>();
            for (ClassOutline block : outline.getClasses()) {
                blocks.put(block.target.getTypeName().getLocalPart(), new BlockClass(block, notes, mapping, enums));
            }
            var envelopes = new EnvelopeClasses(blocks, mapping, notes);
            for (String id : documents(notes)) {
                envelopes.add(id);
            }
            blocks.values().forEach(block -> new ValueMethods(block.type(), block.slots()).add());
            addFacade(outline.getAllPackageContexts().iterator().next()._package(), classes, notes);
        } catch (JClassAlreadyExistsException e) {
            throw new SAXException("A type has the name of its module's facade", e);
        }
        return true;
    }

    /** Replaces xjc's Javadoc, which only repeats the schema, with ours. */
    static void document(JDocComment comment, String html) {
        comment.clear();
        comment.add(html);
    }

    /** Adds the class that holds a module's formats, such as {@code KaseClearing}. */
    private static void addFacade(JPackage target, Map<String, JDefinedClass> classes, BindingNotes notes)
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
            document(constant.javadoc(), notes.get(id, BindingNotes.DOCUMENT_DOC));
        }
    }

    private static List<String> documents(BindingNotes notes) {
        return List.of(notes.get("", BindingNotes.DOCUMENTS).split(" ", -1));
    }
}
