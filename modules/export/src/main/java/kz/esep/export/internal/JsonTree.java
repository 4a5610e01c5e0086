package kz.esep.export.internal;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Intake;

/** Finds the format of a JSON document from its root, whose keys wait until one of them tells it. */
final class JsonTree {
    private static final int MOST_WAITING = 256;

    private final JsonCursor at;
    private final Intake intake;
    private final List<JsonCursor.SetAside> waiting = new ArrayList<>();

    private JsonTree(JsonCursor at, Intake intake) {
        this.at = at;
        this.intake = intake;
    }

    static void read(InputStream content, List<Descriptor> formats, Intake intake) throws IOException {
        JsonCursor.read(content, at -> {
            var tree = new JsonTree(at, intake);
            try {
                tree.document(formats);
            } finally {
                JsonCursor.close(tree.waiting);
            }
        });
    }

    private void document(List<Descriptor> formats) throws IOException {
        at.json.nextToken();
        String root = at.json.nextFieldName();
        if (root == null || at.json.nextToken() != JsonToken.START_OBJECT) {
            throw at.refusal("json.shape");
        }
        intake.start(root, at.line(), at.column());
        root(formats.stream()
                .filter(format -> format.root().equalsIgnoreCase(root))
                .toList());
        intake.end();
        if (!intake.isSatisfied() && (at.json.nextToken() != JsonToken.END_OBJECT || at.json.nextToken() != null)) {
            throw at.refusal("json.shape");
        }
    }

    private void root(List<Descriptor> withThisRoot) throws IOException {
        List<Descriptor> candidates = withThisRoot;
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
            Optional<Descriptor> format = awaitsNamespace
                    ? Optional.empty()
                    : choose(
                            candidates,
                            Stream.concat(waitingKeys(), Stream.of(key)).toList());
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
        Block block = choose(candidates, waitingKeys().toList())
                .map(Descriptor::rootBlock)
                .orElse(JsonBlock.UNKNOWN);
        new JsonBlock(block, intake).readRest(waiting, null, at);
    }

    private Stream<String> waitingKeys() {
        return waiting.stream().map(JsonCursor.SetAside::key);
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
