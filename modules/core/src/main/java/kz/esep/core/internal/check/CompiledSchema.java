package kz.esep.core.internal.check;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import kz.esep.core.spi.Definition;
import org.apache.xerces.impl.xs.XMLSchemaLoader;
import org.apache.xerces.util.XMLGrammarPoolImpl;
import org.apache.xerces.xni.grammars.Grammar;
import org.apache.xerces.xni.grammars.XMLGrammarDescription;
import org.apache.xerces.xni.grammars.XMLGrammarPool;
import org.apache.xerces.xni.parser.XMLInputSource;

/** A format's XSD as Xerces compiled it from the format's own jar, with idle validators for it. */
public final class CompiledSchema {
    /** A scheme that no URL handler serves, so that an include can come only from the resolver below. */
    private static final String SCHEME = "esep:";

    private final XMLGrammarPool grammars = new XMLGrammarPoolImpl();
    private final Queue<Xerces> idle = new ArrayBlockingQueue<>(16);

    public CompiledSchema(Definition definition) {
        var loader = new XMLSchemaLoader();
        loader.setEntityResolver(include ->
                open(definition, URI.create(include.getBaseSystemId()).resolve(include.getLiteralSystemId())));
        try {
            Grammar grammar = loader.loadGrammar(open(definition, URI.create(SCHEME + definition.schema())));
            grammars.cacheGrammars(XMLGrammarDescription.XML_SCHEMA, new Grammar[] {grammar});
            grammars.lockPool();
        } catch (IOException e) {
            throw new IllegalStateException("The jar of " + definition.id() + " lacks its schema", e);
        }
    }

    /** Returns a validator for one document. Building one costs more than validating an order. */
    Xerces borrow() {
        Xerces waiting = idle.poll();
        return waiting != null ? waiting : new Xerces(grammars);
    }

    void giveBack(Xerces validator) {
        idle.offer(validator);
    }

    private static XMLInputSource open(Definition definition, URI schema) throws IOException {
        try (InputStream resource = definition.getClass().getResourceAsStream(schema.getPath())) {
            if (resource == null) {
                throw new FileNotFoundException(schema.getPath());
            }
            return new XMLInputSource(
                    null, schema.toString(), null, new ByteArrayInputStream(resource.readAllBytes()), null);
        }
    }
}
