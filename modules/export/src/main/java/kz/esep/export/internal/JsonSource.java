package kz.esep.export.internal;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Intake;
import kz.esep.core.spi.SourceReader;
import kz.esep.core.support.FileStart;

/** Reads the JSON that {@link JsonWriter} writes, with its keys in any order. The root's keys wait until one tells the format. */
public final class JsonSource implements SourceReader {
    private static final int MOST_WAITING = 256;

    @Override
    public boolean recognises(byte[] head) {
        return FileStart.of(head).startsWith("{");
    }

    @Override
    public void read(InputStream content, List<Descriptor> formats, Intake intake) throws IOException {
        JsonCursor.read(content, at -> document(at, formats, intake));
    }

    private static void document(JsonCursor at, List<Descriptor> formats, Intake intake) throws IOException {
        at.json.nextToken();
        String root = at.json.nextFieldName();
        if (root == null || at.json.nextToken() != JsonToken.START_OBJECT) {
            throw at.refusal("json.shape");
        }
        intake.start(root, at.line(), at.column());
        List<Descriptor> candidates = formats.stream()
                .filter(format -> format.root().equalsIgnoreCase(root))
                .toList();
        List<JsonCursor.SetAside> waiting = new ArrayList<>();
        try {
            root(at, candidates, waiting, intake);
        } finally {
            JsonCursor.close(waiting);
        }
        intake.end();
        if (!intake.isSatisfied() && (at.json.nextToken() != JsonToken.END_OBJECT || at.json.nextToken() != null)) {
            throw at.refusal("json.shape");
        }
    }

    private static void root(
            JsonCursor at, List<Descriptor> withThisRoot, List<JsonCursor.SetAside> waiting, Intake intake)
            throws IOException {
        List<Descriptor> candidates = withThisRoot;
        List<String> keys = new ArrayList<>();
        boolean awaitsNamespace =
                candidates.stream().anyMatch(format -> !format.namespace().isEmpty());
        for (String key = at.json.nextFieldName();
                key != null && !candidates.isEmpty();
                key = at.json.nextFieldName()) {
            at.json.nextToken();
            if (awaitsNamespace && key.equals(XMLConstants.XMLNS_ATTRIBUTE)) {
                String namespace = at.json.getText();
                intake.field(key, namespace, at.line(), at.column());
                candidates = candidates.stream()
                        .filter(format -> format.namespace().equals(namespace))
                        .toList();
                awaitsNamespace = false;
                continue;
            }
            keys.add(key);
            Optional<Descriptor> format = awaitsNamespace ? Optional.empty() : choose(candidates, keys);
            if (format.isPresent()) {
                new JsonBlock(format.get().rootBlock(), intake).readRest(waiting, key, at);
                return;
            }
            if (waiting.size() == MOST_WAITING) {
                throw at.refusal("limit.json");
            }
            at.setAside(key, waiting);
        }
        // With no format to go by, the intake sees enough to say what the file holds.
        Block block = choose(candidates, keys).map(Descriptor::rootBlock).orElse(JsonBlock.UNKNOWN);
        new JsonBlock(block, intake).readRest(waiting, null, at);
    }

    private static Optional<Descriptor> choose(List<Descriptor> candidates, List<String> keys) {
        for (String key : keys) {
            List<Descriptor> holders = candidates.stream()
                    .filter(format -> JsonBlock.runOf(format.rootBlock(), key) >= 0)
                    .toList();
            if (holders.size() == 1
                    && (holders.get(0).envelope() == null
                            || JsonBlock.isNamed(holders.get(0).body(), key))) {
                return Optional.of(holders.get(0));
            }
        }
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }
}
