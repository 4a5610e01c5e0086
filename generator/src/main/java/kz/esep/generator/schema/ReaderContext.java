package kz.esep.generator.schema;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import kz.esep.shaded.xerces.xs.XSComplexTypeDefinition;
import kz.esep.shaded.xerces.xs.XSElementDeclaration;
import kz.esep.shaded.xerces.xs.XSObject;
import kz.esep.shaded.xerces.xs.XSParticle;
import kz.esep.shaded.xerces.xs.XSTypeDefinition;

/**
 * What the readers of one document share.
 *
 * @param lint takes what only our own XSDs must satisfy
 * @param published whether the XSD is someone else's
 * @param mainTable the name of the repeating block that has been chosen for the main table, or empty
 */
record ReaderContext(
        LoadedSchema schema,
        DeclarationIndex catalogue,
        ClassNames.OfDocument classNames,
        Mistakes mistakes,
        Mistakes lint,
        boolean published,
        String mainTable) {

    Annotations annotations(List<XsdElement> sources) {
        return new Annotations(sources, lint, published);
    }

    Annotations annotations(XSParticle element) {
        return annotations(
                schema.sources(element.getAnnotations(), ((XSElementDeclaration) element.getTerm()).getAnnotations()));
    }

    /** Returns the annotations of a complex type and of the types that it derives from. */
    Annotations annotations(XSComplexTypeDefinition type) {
        return annotations(Stream.<XSTypeDefinition>iterate(
                        type,
                        step -> step instanceof XSComplexTypeDefinition && !isBuiltIn(step),
                        XSTypeDefinition::getBaseType)
                .flatMap(step -> schema.sources(((XSComplexTypeDefinition) step).getAnnotations()).stream())
                .toList());
    }

    void mistake(XsdElement source, String message) {
        mistakes.add(source, message);
    }

    void refuse(XsdElement source, String construct) {
        mistake(source, ConstructLint.refusal(construct));
    }

    static boolean isBuiltIn(XSTypeDefinition type) {
        return XsdElement.XSD.equals(type.getNamespace());
    }

    static String namespace(XSObject component) {
        return requireNonNullElse(component.getNamespace(), "");
    }
}
