package kz.esep.core.support;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import kz.esep.core.internal.decode.DecodingReader;
import kz.esep.core.internal.parse.Markup;
import kz.esep.core.internal.parse.XmlReader;
import kz.esep.core.spi.Refusal;

/** The values of an XML file by their paths below its root, whatever its schema. */
public final class XmlValues implements Markup {
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Deque<String> paths = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();

    private XmlValues() {}

    /** Returns the values that are not blank. */
    public static Map<String, String> of(byte[] file) throws IOException {
        var reader = new XmlValues();
        try {
            XmlReader.read(
                    new DecodingReader(
                            FileStart.of(file),
                            file,
                            InputStream.nullInputStream(),
                            new DecodingReader.Listener() {},
                            () -> true),
                    reader);
        } catch (Refusal damaged) {
            throw new IOException(damaged.getMessage(), damaged);
        }
        return reader.values;
    }

    @Override
    public void startTag(String namespace, String prefix, String name, int line, int column) {
        paths.push(paths.isEmpty() ? "" : inside(name));
        text.setLength(0);
    }

    @Override
    public void attribute(String namespace, String prefix, String name, String value) {
        if (!namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
            add(inside(name), value);
        }
    }

    @Override
    public void text(String part) {
        text.append(part);
    }

    @Override
    public void end() {
        add(paths.pop(), text.toString());
        text.setLength(0);
    }

    private String inside(String name) {
        return paths.element().isEmpty() ? name : paths.element() + "/" + name;
    }

    private void add(String path, String value) {
        if (!Texts.trim(value).isEmpty()) {
            values.put(path, Texts.trim(value));
        }
    }
}
