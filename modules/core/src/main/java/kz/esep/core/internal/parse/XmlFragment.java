package kz.esep.core.internal.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.InputLimits;
import kz.esep.core.spi.Refusal;

/**
 * Writes the element that stands for an {@code xs:any} as XML that means the same anywhere: it declares each prefix that
 * its names and values use, and no others.
 */
public final class XmlFragment implements Markup {
    private static final Pattern PREFIXED_VALUE = Pattern.compile("\\s*([\\p{L}_][\\w.-]*):[\\w.-]+\\s*");

    private final NamespacePrefixes around;
    private final NamespacePrefixes written = new NamespacePrefixes();
    private final Deque<String> open = new ArrayDeque<>();
    private final Set<String> names;
    private final StringBuilder xml = new StringBuilder();
    private boolean startTagOpen;

    /**
     * Starts a fragment.
     *
     * @param around the prefixes of the document, which the fragment keeps up to date for its own elements
     * @param names the unknown names of the document so far
     */
    public XmlFragment(NamespacePrefixes around, Set<String> names) {
        this.around = around;
        this.names = names;
    }

    /** Returns one element in the form that this class writes, or throws {@link Refusal}. */
    public static String canonical(String xml) {
        var fragment = new XmlFragment(new NamespacePrefixes(), new HashSet<>());
        XmlReader.read(xml, fragment);
        return fragment.toString();
    }

    public boolean isComplete() {
        return open.isEmpty();
    }

    @Override
    public void declare(String prefix, String namespace) {
        around.declare(prefix, namespace);
    }

    @Override
    public void startTag(String namespace, String prefix, String name, int line, int column) {
        InputLimits.countName(names, name);
        closeStartTag();
        open.push(Markup.qualified(prefix, name));
        xml.append('<').append(open.element());
        startTagOpen = true;
        around.enter();
        written.enter();
        bind(prefix, namespace);
    }

    @Override
    public void attribute(String namespace, String prefix, String name, String value) {
        InputLimits.countName(names, name);
        if (!prefix.isEmpty()) {
            bind(prefix, namespace);
        }
        bindPrefixOf(value);
        write(Markup.qualified(prefix, name), value);
    }

    @Override
    public void text(String text) {
        if (startTagOpen) {
            bindPrefixOf(text);
        }
        closeStartTag();
        escape(text, false);
    }

    @Override
    public void end() {
        String name = open.pop();
        xml.append(startTagOpen ? "/>" : "</" + name + ">");
        startTagOpen = false;
        written.leave();
        around.leave();
    }

    @Override
    public String toString() {
        return xml.toString();
    }

    private void bindPrefixOf(String value) {
        Matcher name = PREFIXED_VALUE.matcher(value);
        String namespace = name.matches() ? around.namespace(name.group(1)) : null;
        if (namespace != null) {
            bind(name.group(1), namespace);
        }
    }

    private void bind(String prefix, String namespace) {
        if (!namespace.equals(written.namespace(prefix)) && !prefix.equals(XMLConstants.XML_NS_PREFIX)) {
            written.add(prefix, namespace);
            write(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
        }
    }

    private void write(String attribute, String value) {
        xml.append(' ').append(attribute).append("=\"");
        escape(value, true);
        xml.append('"');
    }

    private void closeStartTag() {
        if (startTagOpen) {
            xml.append('>');
            startTagOpen = false;
        }
        if (xml.length() > InputLimits.TOKEN_LENGTH) {
            throw CoreMessages.refusal("limit.value", open.getLast(), InputLimits.TOKEN_LENGTH);
        }
    }

    private void escape(String text, boolean inAttribute) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '\r' -> xml.append("&#13;");
                case '"', '\t', '\n' -> xml.append(inAttribute ? "&#" + (int) c + ";" : String.valueOf(c));
                default -> xml.append(c);
            }
        }
    }
}
