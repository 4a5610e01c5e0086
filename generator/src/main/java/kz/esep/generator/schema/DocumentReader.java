package kz.esep.generator.schema;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Direction;
import kz.esep.core.model.FileName;
import kz.esep.core.model.Numbering;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSParticle;
import org.jspecify.annotations.Nullable;

/** Reads the document that one XSD declares. */
final class DocumentReader {
    private final Path file;
    private final Mistakes mistakes;
    private final Mistakes lint;
    private final LoadedSchema schema;
    private final Catalogue catalogue;
    private final BlockReader blocks;

    DocumentReader(Path root, Path file, Mistakes mistakes, Mistakes lint) {
        this.file = file;
        this.mistakes = mistakes;
        this.lint = lint;
        this.schema = new LoadedSchema(root, mistakes);
        this.catalogue = new Catalogue(mistakes);
        this.blocks = new BlockReader(schema, catalogue, mistakes, lint);
    }

    /** Returns nothing for a file that only holds types, or that is too broken to be read. */
    Optional<Document> read() throws IOException {
        if (!schema.parse(file)) {
            return Optional.empty();
        }
        List<Source> roots = requireNonNull(schema.files().get(file))
                .children("element")
                .filter(element -> element.appinfo("document").findAny().isPresent())
                .toList();
        roots.stream().skip(1).forEach(extra -> mistakes.add(extra, "an XSD declares one document"));
        if (roots.isEmpty()) {
            return Optional.empty();
        }
        return schema.resolve()
                .flatMap(model -> read(model.getElementDeclaration(roots.get(0).get("name"), null), roots.get(0)));
    }

    private Optional<Document> read(@Nullable XSElementDeclaration root, Source source) {
        if (root == null || !(root.getTypeDefinition() instanceof XSComplexTypeDefinition type)) {
            mistakes.add(source, "a document's root element needs a complex type and no namespace");
            return Optional.empty();
        }
        var ofRoot = new Annotations(List.of(source), lint);
        catalogue.addAssumptions(new Annotations(List.copyOf(schema.files().values()), lint), List.of());
        XSParticle wrapped = wrappedBlock(type, source);
        Block body;
        if (wrapped == null) {
            body = blocks.read(root, ofRoot, 1, 1);
        } else {
            Annotations ofEnvelope = ofRoot.then(blocks.annotations(type, source));
            ofEnvelope
                    .all("rule")
                    .forEach(rule -> mistakes.add(rule, "this element only wraps the document: move the rule inside"));
            catalogue.addAssumptions(ofEnvelope, List.of());
            body = blocks.read((XSElementDeclaration) wrapped.getTerm(), blocks.annotations(wrapped), 1, 1);
        }
        catalogue.checkTotals(body);
        Source declared = ofRoot.nearest("document").orElseThrow();
        var descriptor = new Descriptor(
                declared.get("id"),
                declared.get("direction").equals("outbound") ? Direction.OUTBOUND : Direction.INBOUND,
                declared.get("encoding"),
                declared.get("source"),
                declared.get("zone"),
                wrapped == null ? null : root.getName(),
                body,
                declared.children("fileName")
                        .findFirst()
                        .map(DocumentReader::fileName)
                        .orElse(new FileName(declared.get("id") + ".xml", "")),
                declared.children("numbering")
                        .findFirst()
                        .map(DocumentReader::numbering)
                        .orElse(null));
        Lint.checkDocument(descriptor, declared, mistakes);
        return Optional.of(new Document(
                descriptor,
                declared.position(),
                List.copyOf(schema.files().keySet()),
                file.resolveSibling(declared.get("example")),
                catalogue.assumptions(),
                catalogue.ids(),
                catalogue.rules(),
                catalogue.types()));
    }

    /** Returns the root's one mandatory block if the root holds nothing else. */
    private @Nullable XSParticle wrappedBlock(XSComplexTypeDefinition type, Source source) {
        List<XSParticle> elements = blocks.elements(type, source);
        if (elements.size() != 1 || type.getAttributeUses().getLength() > 0) {
            return null;
        }
        XSParticle only = elements.get(0);
        boolean once = only.getMinOccurs() == 1 && only.getMaxOccurs() == 1;
        return once && ((XSElementDeclaration) only.getTerm()).getTypeDefinition() instanceof XSComplexTypeDefinition
                ? only
                : null;
    }

    private static FileName fileName(Source source) {
        return new FileName(source.get("template"), source.attributes().get("requiredPrefix"));
    }

    private static Numbering numbering(Source source) {
        return new Numbering(
                source.get("number"),
                source.get("issuer"),
                source.get("issued"),
                source.get("yearly").equals("true"));
    }
}
