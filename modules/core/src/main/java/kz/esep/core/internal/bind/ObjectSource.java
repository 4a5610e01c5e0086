package kz.esep.core.internal.bind;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.internal.parse.NamespacePrefixes;
import kz.esep.core.internal.parse.XmlFragment;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.spi.Intake;
import kz.esep.core.support.Temporals;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Passes generated objects to an intake, as a reader passes a file. */
public final class ObjectSource extends DefaultHandler {
    private final Block outermost;
    private final Intake intake;
    private final StringBuilder text = new StringBuilder();
    private final Deque<Block> blocks = new ArrayDeque<>();
    private final NamespacePrefixes prefixes = new NamespacePrefixes();
    private @Nullable String field;
    private @Nullable XmlFragment fragment;

    private ObjectSource(Block outermost, Intake intake) {
        this.outermost = outermost;
        this.intake = intake;
    }

    public static void feed(BindingContext context, Object document, Intake intake) {
        Descriptor format = context.format();
        if (format.hasBareEnvelope()) {
            intake.start(format.root(), 0, 0);
        }
        context.marshal(document, new ObjectSource(format.outermost(), intake));
        if (format.hasBareEnvelope()) {
            intake.end();
        }
    }

    /** Returns the values that stand at most once, unchecked. */
    public static Map<String, String> singleValues(BindingContext context, Object document) {
        var values = new UncheckedValues(context.format());
        context.marshal(document, new ObjectSource(context.format().outermost(), values));
        return values.byPath();
    }

    @Override
    public void startPrefixMapping(String prefix, String namespace) {
        prefixes.declare(prefix, namespace);
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes) {
        text.setLength(0);
        if (fragment == null) {
            enter(namespace, name, attributes);
        }
        if (fragment != null) {
            fragment.startTag(namespace, prefix(qualified), name, 0, 0);
            for (int i = 0; i < attributes.getLength(); i++) {
                if (!isDeclaration(attributes, i)) {
                    fragment.attribute(
                            attributes.getURI(i),
                            prefix(attributes.getQName(i)),
                            attributes.getLocalName(i),
                            attributes.getValue(i));
                }
            }
        } else {
            prefixes.enter();
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (fragment != null) {
            fragment.text(new String(characters, start, length));
        } else {
            text.append(characters, start, length);
        }
    }

    @Override
    public void endElement(String namespace, String name, String qualified) {
        if (fragment != null) {
            fragment.end();
            if (fragment.isComplete()) {
                intake.start(Block.ANY, 0, 0);
                intake.field(Field.TEXT, fragment.toString(), 0, 0);
                intake.end();
                fragment = null;
            }
            return;
        }
        prefixes.leave();
        if (field != null) {
            pass(field, text.toString());
            field = null;
        } else {
            blocks.element().text().ifPresent(own -> pass(own.name(), text.toString()));
            blocks.pop();
            intake.end();
        }
    }

    private void enter(String namespace, String name, Attributes attributes) {
        Block outer = blocks.peek();
        Optional<Block> block = outer == null
                ? Optional.of(outermost)
                : outer.child(name).filter(child -> child.namespace().equals(namespace));
        if (block.isPresent()) {
            intake.start(block.get().name(), 0, 0);
            blocks.push(block.get());
            for (int i = 0; i < attributes.getLength(); i++) {
                String attribute = attributes.getLocalName(i);
                if (!isDeclaration(attributes, i)) {
                    pass(block.get().field("@" + attribute).map(Field::name).orElse(attribute), attributes.getValue(i));
                }
            }
        } else if (blocks.element().child(Block.ANY).isPresent()
                && blocks.element()
                        .field(name)
                        .filter(known -> known.namespace().equals(namespace))
                        .isEmpty()) {
            fragment = new XmlFragment(prefixes, new HashSet<>());
        } else {
            field = name;
        }
    }

    /** JAXB spells a date as the file does, and an intake takes ISO 8601. */
    private void pass(String name, String value) {
        String canonical = blocks.element()
                .field(name)
                .filter(known -> known.type().written() != null)
                .map(known -> Temporals.read(known.type(), value, true).text())
                .orElse(value);
        intake.field(name, canonical, 0, 0);
    }

    private static boolean isDeclaration(Attributes attributes, int index) {
        return attributes.getQName(index).matches("xmlns(:.*)?");
    }

    private static String prefix(String qualified) {
        return qualified.substring(0, Math.max(0, qualified.indexOf(':')));
    }
}
