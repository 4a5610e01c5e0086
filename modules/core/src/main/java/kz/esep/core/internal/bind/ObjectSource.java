package kz.esep.core.internal.bind;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.internal.CompiledFormat;
import kz.esep.core.model.Block;
import kz.esep.core.spi.Intake;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Passes generated objects to an intake, as a reader passes a file. */
public final class ObjectSource extends DefaultHandler {
    private final Intake intake;
    private final StringBuilder text = new StringBuilder();
    private final Deque<Block> blocks = new ArrayDeque<>();
    private final Block outermost;
    private boolean inField;

    private ObjectSource(Block outermost, Intake intake) {
        this.outermost = outermost;
        this.intake = intake;
    }

    public static void feed(CompiledFormat format, Object document, Intake intake) {
        format.context().marshal(document, new ObjectSource(format.descriptor().body(), intake));
    }

    public static Map<String, String> outermostFields(CompiledFormat format, Object document) {
        Map<String, String> fields = new LinkedHashMap<>();
        feed(format, document, new Intake() {
            private int depth;

            @Override
            public void start(String name, int line, int column) {
                depth++;
            }

            @Override
            public void field(String name, String value, int line, int column) {
                if (depth == 1) {
                    fields.put(name, value);
                }
            }

            @Override
            public void end() {
                depth--;
            }
        });
        return fields;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        Optional<Block> block = blocks.isEmpty()
                ? Optional.of(outermost)
                : blocks.element().children().stream()
                        .filter(child -> child.name().equals(name))
                        .findFirst();
        inField = block.isEmpty();
        text.setLength(0);
        if (block.isPresent()) {
            intake.start(block.get().name(), 0, 0);
            blocks.push(block.get());
            for (int i = 0; i < attributes.getLength(); i++) {
                if (attributes.getURI(i).isEmpty()) {
                    intake.field(attributes.getQName(i), attributes.getValue(i), 0, 0);
                }
            }
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        if (inField) {
            intake.field(name, text.toString(), 0, 0);
            inField = false;
        } else {
            blocks.pop();
            intake.end();
        }
    }
}
