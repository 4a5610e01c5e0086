package kz.esep.generator;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.Definition;
import kz.esep.generator.schema.Document;
import org.jspecify.annotations.Nullable;

/** A format straight from its XSD, of which only the rules are compiled. */
public record XsdDefinition(Document document, List<Check> checks) implements Definition {
    @Override
    public String id() {
        return document.id();
    }

    @Override
    public String root() {
        return descriptor().root();
    }

    @Override
    public String namespace() {
        return descriptor().namespace();
    }

    @Override
    public List<String> marks() {
        return document.marks();
    }

    @Override
    public List<String> rootMembers() {
        return document.rootMembers();
    }

    @Override
    public Descriptor descriptor() {
        return document.descriptor();
    }

    @Override
    public String schema() {
        return document.file().toUri().getPath();
    }

    @Override
    public @Nullable InputStream open(String schema) throws IOException {
        return new File(schema).isFile() ? new FileInputStream(schema) : null;
    }
}
