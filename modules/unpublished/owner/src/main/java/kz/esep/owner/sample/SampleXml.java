package kz.esep.owner.sample;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;

/** Spells invented blocks as they are, right or wrong. Each element has its own line, so a finding leads back to it. */
final class SampleXml {
    private final CharsetEncoder encoder;
    private final List<String> lines = new ArrayList<>();
    private final List<SampleBlock> owners = new ArrayList<>();

    SampleXml(Descriptor format, SampleBlock root) {
        this.encoder = Charset.forName(format.encoding()).newEncoder();
        add(root, 0, format.declaration());
        write(root, 0, "");
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }

    /** Returns the block that a line belongs to, which is the root for a finding without a line. */
    SampleBlock at(int line) {
        return owners.get(Math.max(0, Math.min(line, owners.size()) - 1));
    }

    private void write(SampleBlock element, int depth, String outerNamespace) {
        Block block = element.block;
        if (block.name().equals(Block.ANY)) {
            add(element, depth, "<Other xmlns=\"" + escaped(admittedNamespace(block)) + "\">free</Other>");
            return;
        }
        var start = new StringBuilder("<" + element.tag + declaration(block.namespace(), outerNamespace));
        String ownText = "";
        for (Field field : block.fields()) {
            SampleBlock.Written value = element.values.get(field.name());
            if (value != null && field.ownText()) {
                ownText = escaped(value.text());
            } else if (value != null && field.attribute()) {
                start.append(' ')
                        .append(prefixed(field, value.tag(), start.length()))
                        .append("=\"")
                        .append(escaped(value.text()))
                        .append('"');
            }
        }
        if (element.inner.isEmpty()
                && block.fields().stream()
                        .noneMatch(field -> field.isElement() && element.values.containsKey(field.name()))) {
            add(element, depth, start + (ownText.isEmpty() ? "/>" : ">" + ownText + "</" + element.tag + ">"));
            return;
        }
        add(element, depth, start + ">");
        for (List<String> run : block.content().runs()) {
            for (Field field : block.fields()) {
                SampleBlock.Written value = element.values.get(field.name());
                if (value != null && field.isElement() && run.contains(field.name())) {
                    add(
                            element,
                            depth + 1,
                            "<" + value.tag() + declaration(field.namespace(), block.namespace()) + ">"
                                    + escaped(value.text()) + "</" + value.tag() + ">");
                }
            }
            element.inner.stream()
                    .filter(child -> run.contains(child.block.name()))
                    .forEach(child -> write(child, depth + 1, block.namespace()));
        }
        add(element, depth, "</" + element.tag + ">");
    }

    private static String admittedNamespace(Block any) {
        return any.fields().get(0).type().otherFacets().stream()
                .filter(facet -> facet.matches("namespace [^#].*"))
                .map(facet -> facet.split(" ", -1)[1])
                .findFirst()
                .orElse("urn:example:other");
    }

    private String prefixed(Field attribute, String tag, int unique) {
        if (attribute.namespace().isEmpty()) {
            return tag;
        }
        return attribute.namespace().equals(XMLConstants.XML_NS_URI)
                ? "xml:" + tag
                : "xmlns:n" + unique + "=\"" + escaped(attribute.namespace()) + "\" n" + unique + ":" + tag;
    }

    private String declaration(String namespace, String outer) {
        return namespace.equals(outer) ? "" : " xmlns=\"" + escaped(namespace) + "\"";
    }

    private String escaped(String text) {
        return text.codePoints()
                .mapToObj(c -> c < ' ' || "<>&\"".indexOf(c) >= 0 || !encoder.canEncode(Character.toString(c))
                        ? "&#" + c + ";"
                        : Character.toString(c))
                .collect(joining());
    }

    private void add(SampleBlock owner, int depth, String line) {
        lines.add("  ".repeat(depth) + line);
        owners.add(owner);
    }
}
