package kz.esep.core.internal.check;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import kz.esep.core.internal.plan.FormatPlan;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Definition;
import kz.esep.core.support.ImportsByNamespace;
import kz.esep.shaded.xerces.impl.xs.SchemaGrammar;
import kz.esep.shaded.xerces.impl.xs.XMLSchemaLoader;
import kz.esep.shaded.xerces.util.XMLGrammarPoolImpl;
import kz.esep.shaded.xerces.xni.XMLResourceIdentifier;
import kz.esep.shaded.xerces.xni.grammars.Grammar;
import kz.esep.shaded.xerces.xni.grammars.XMLGrammarDescription;
import kz.esep.shaded.xerces.xni.grammars.XMLGrammarPool;
import kz.esep.shaded.xerces.xni.parser.XMLInputSource;
import org.jspecify.annotations.Nullable;

/** A format's XSD as Xerces compiled it from the format's own jar, with idle validators for it. */
public final class CompiledSchema {
    /** A scheme that no URL handler serves, so that an include can come only from the resolver below. */
    private static final String SCHEME = "esep";

    private static final Set<String> IDENTIFIERS = Set.of("ID", "IDREF", "IDREFS");

    private final XMLGrammarPool grammars = new XMLGrammarPoolImpl();
    private final Queue<Xerces> idle = new ArrayBlockingQueue<>(16);
    private final boolean hasIds;

    public CompiledSchema(FormatPlan format) {
        Definition definition = format.definition();
        this.hasIds = hasIds(format.descriptor());
        var loader = new XMLSchemaLoader();
        loader.setEntityResolver(reference -> resolve(definition, reference));
        try {
            XMLInputSource source = open(definition, uri(SCHEME, definition.schema()));
            if (source == null) {
                throw new FileNotFoundException(definition.schema());
            }
            var main = (SchemaGrammar) loader.loadGrammar(source);
            cache(main, new HashSet<>());
            grammars.lockPool();
        } catch (IOException e) {
            throw new IllegalStateException("The jar of " + definition.id() + " lacks its schema", e);
        }
    }

    /** Returns a validator for one document. Building one costs more than validating an order. */
    Xerces borrow() {
        Xerces waiting = idle.poll();
        return waiting != null ? waiting : new Xerces(grammars, hasIds);
    }

    void giveBack(Xerces validator) {
        idle.offer(validator);
    }

    private void cache(SchemaGrammar grammar, Set<SchemaGrammar> cached) {
        if (cached.add(grammar)) {
            grammars.cacheGrammars(XMLGrammarDescription.XML_SCHEMA, new Grammar[] {grammar});
            List<?> imports = grammar.getImportedGrammars();
            for (int i = 0; imports != null && i < imports.size(); i++) {
                cache((SchemaGrammar) imports.get(i), cached);
            }
        }
    }

    private static boolean hasIds(Descriptor format) {
        return format.published()
                && format.outermost().distinctBlocks().stream()
                        .flatMap(block -> block.fields().stream())
                        .anyMatch(field -> IDENTIFIERS.contains(field.type().builtIn()));
    }

    private static URI uri(@Nullable String scheme, String path) throws IOException {
        try {
            return URI.create(new URI(scheme, null, path.replace('\\', '/'), null).toASCIIString());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** Xerces would fetch a location that gets no answer, so one that the jar lacks is an error. */
    private static @Nullable XMLInputSource resolve(Definition definition, XMLResourceIdentifier reference)
            throws IOException {
        String location = requireNonNullElse(reference.getLiteralSystemId(), "");
        XMLInputSource source = ImportsByNamespace.isRelative(location)
                ? open(definition, URI.create(reference.getBaseSystemId()).resolve(uri(null, location)))
                : null;
        if (source == null) {
            source = open(
                    definition,
                    uri(SCHEME, definition.schema())
                            .resolve(ImportsByNamespace.pathFor(requireNonNullElse(reference.getNamespace(), ""))));
        }
        if (source == null && !location.isEmpty()) {
            throw new FileNotFoundException(location);
        }
        return source;
    }

    private static @Nullable XMLInputSource open(Definition definition, URI schema) throws IOException {
        try (InputStream resource = definition.open(schema.getPath())) {
            return resource == null
                    ? null
                    : new XMLInputSource(
                            null, schema.toString(), null, new ByteArrayInputStream(resource.readAllBytes()), null);
        }
    }
}
