package kz.esep.orders.internal.workbook;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.table.TableMessages;
import kz.esep.shaded.wstx.stax.WstxInputFactory;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The ZIP of an XLSX file, whose parts name each other. */
final class XlsxPackage implements Closeable {
    private static final int UNPACKED_BYTES = 100 << 20;

    /** For the parts that are kept whole, such as the shared texts. */
    private static final int KEPT_PART_BYTES = 32 << 20;

    static final int SHARED_TEXTS = 1_000_000;

    private static final int LONGEST_TEXT_BYTES = 1 << 20;
    private static final int DEEPEST = 100;
    private static final Pattern MEASURE = Pattern.compile("-?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** A link to a part. Its kind is the last word of its type, which the strict and the usual dialect share. */
    record Link(String kind, String part) {}

    interface Visitor {
        /** Takes a start tag, and returns whether to go on. */
        boolean visit(XMLStreamReader tag) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Long> sizes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> opened = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    @SuppressWarnings("deprecation") // An application's POI may bring a Commons Compress from before the builder.
    XlsxPackage(byte[] bytes) throws IOException {
        zip = new ZipFile(new SeekableInMemoryByteChannel(bytes));
        long total = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String name = "/" + entry.getName().replace('\\', '/').replaceFirst("^/", "");
            if (parts.put(name, entry) != null && !entry.isDirectory()) {
                throw new ZipException("Two parts are named " + name);
            }
            long size = unpack(entry, UNPACKED_BYTES - total);
            sizes.put(name, size);
            total += size;
        }
    }

    static Refusal tooLarge() {
        return new Refusal(
                TableMessages.get("limit.workbook", UNPACKED_BYTES >> 20, KEPT_PART_BYTES >> 20, SHARED_TEXTS));
    }

    /** Returns the links of a part by their ids. Those of the package itself belong to "/". */
    Map<String, Link> links(String part) throws IOException, XMLStreamException {
        Path folder = Path.of(part.substring(0, part.lastIndexOf('/') + 1));
        Map<String, Link> links = new LinkedHashMap<>();
        read(part.replaceFirst("[^/]*$", "_rels/$0.rels"), tag -> {
            if (tag.getLocalName().equals("Relationship")
                    && !attribute(tag, "TargetMode").equals("External")) {
                String target = folder.resolve(attribute(tag, "Target").replace('\\', '/'))
                        .normalize()
                        .toString()
                        .replace('\\', '/');
                links.put(attribute(tag, "Id"), new Link(attribute(tag, "Type").replaceFirst(".*/", ""), target));
            }
            return true;
        });
        return links;
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** Visits a part of which the caller keeps much. */
    void read(String part, Visitor visitor) throws IOException, XMLStreamException {
        if (sizes.getOrDefault(part, 0L) > KEPT_PART_BYTES) {
            throw tooLarge();
        }
        stream(part, visitor);
    }

    /** Visits a part. Each can be visited once, so that a thousand sheets cannot share a large one. */
    void stream(String part, Visitor visitor) throws IOException, XMLStreamException {
        if (!has(part) || !opened.add(part)) {
            throw new ZipException("Missing, or used twice: " + part);
        }
        // The JDK's parser would print its own complaint about a damaged file.
        var factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.getConfig().setMaxElementDepth(DEEPEST);
        try (InputStream in = zip.getInputStream(parts.get(part))) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            boolean goOn = true;
            while (goOn && xml.hasNext()) {
                goOn = xml.next() != XMLStreamConstants.START_ELEMENT || visitor.visit(xml);
            }
        }
    }

    /** Returns an attribute of any namespace, or nothing if it is absent. */
    static String attribute(XMLStreamReader tag, String name) {
        return requireNonNullElse(tag.getAttributeValue(null, name), "");
    }

    static boolean isSet(XMLStreamReader tag, String name) {
        String value = attribute(tag, name);
        return value.equals("1") || value.equals("true");
    }

    static boolean isUnset(XMLStreamReader tag, String name) {
        return attribute(tag, name).matches("0|false");
    }

    static Optional<Double> measure(String value) {
        return MEASURE.matcher(value).matches() ? Optional.of(Double.valueOf(value)) : Optional.empty();
    }

    static int number(XMLStreamReader tag, String name, int ifAbsent) {
        String value = attribute(tag, name);
        return value.isEmpty() ? ifAbsent : Integer.parseInt(value);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Unpacks a part without keeping it, since the sizes that a ZIP states may be false. */
    private long unpack(ZipArchiveEntry entry, long allowed) throws IOException {
        boolean xml = entry.getName().matches("(?i).*\\.(xml|rels)");
        byte[] buffer = new byte[1 << 13];
        long size = 0;
        int sinceTag = 0;
        try (InputStream part = zip.getInputStream(entry)) {
            for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
                size += count;
                for (int i = 0; xml && i < count && sinceTag <= LONGEST_TEXT_BYTES; i++) {
                    sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
                }
                if (size > allowed || sinceTag > LONGEST_TEXT_BYTES) {
                    throw tooLarge();
                }
            }
        }
        return size;
    }
}
