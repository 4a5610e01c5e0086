package kz.esep.core.internal.pipeline;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.Validation;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Intake;
import kz.esep.core.support.SingleValues;
import kz.esep.core.support.XmlWriter;

/** A document on its way to a file: its values are checked and written to memory, and the bytes are checked again. */
public final class Rendering {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final SingleValues fields = new SingleValues();
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Descriptor format;

    public Rendering(CompiledFormat compiled, Pipeline pipeline, Consumer<Intake> values) {
        this.format = compiled.descriptor();
        try {
            Validation ofValues = pipeline.run(values, new XmlWriter(format, bytes));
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
        return format.fileName().fill(field -> fields().getOrDefault(field, ""));
    }

    public byte[] bytes() {
        return bytes.toByteArray();
    }

    public Map<String, String> fields() {
        return fields.byPath();
    }

    private void checkBytes(Pipeline pipeline) throws IOException {
        Validation ofBytes = pipeline.run(Input.of(bytes()), fields);
        // The lines of a file that does not exist yet would help no one, and without them repeats fall away.
        ofBytes.findings().forEach(finding -> findings.add(finding.at(0, 0)));
    }
}
