package kz.esep.core.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.Node;
import kz.esep.core.Validation;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Intake;
import kz.esep.core.spi.XmlWriter;

/** A document on its way to a file: its values are checked and written to memory, and the bytes are checked again. */
public final class Draft {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Map<String, String> fields = new LinkedHashMap<>();
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Descriptor format;

    public Draft(CompiledFormat compiled, Pipeline pipeline, Consumer<Intake> body) {
        this.format = compiled.descriptor();
        try {
            Validation ofValues = pipeline.run(intake -> wrap(body, intake), new XmlWriter(format, bytes));
            findings.addAll(ofValues.findings());
            if (ofValues.isValid()) {
                checkBytes(pipeline);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    public String fileName() {
        return format.fileName().fill(field -> fields.getOrDefault(field, ""));
    }

    public byte[] bytes() {
        return bytes.toByteArray();
    }

    public Map<String, String> fields() {
        return fields;
    }

    private void wrap(Consumer<Intake> body, Intake intake) {
        if (format.envelope() == null) {
            body.accept(intake);
        } else {
            intake.start(format.envelope(), 0, 0);
            body.accept(intake);
            intake.end();
        }
    }

    private void checkBytes(Pipeline pipeline) throws IOException {
        Validation ofBytes = pipeline.run(Input.of(bytes()), new DocumentHandler() {
            @Override
            public void open(Node node) {
                if (node.parent() == null) {
                    node.block()
                            .fields()
                            .forEach(
                                    field -> node.find(field.name()).ifPresent(text -> fields.put(field.name(), text)));
                }
            }
        });
        // The lines of a file that does not exist yet would help no one, and without them repeats fall away.
        ofBytes.findings().forEach(finding -> findings.add(finding.at(0, 0)));
    }
}
