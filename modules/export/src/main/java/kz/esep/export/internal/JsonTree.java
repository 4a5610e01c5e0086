package kz.esep.export.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.spi.Intake;
import kz.esep.core.spi.Refusal;
import kz.esep.core.spi.Spool;
import org.jspecify.annotations.Nullable;

/** Walks JSON and passes it on in the schema's order. Blocks that come before their turn wait in a spool. */
final class JsonTree {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(130)
                    .maxStringLength(1_000_000)
                    .maxNameLength(1_000)
                    .maxNumberLength(100)
                    .build())
            .build();

    private record Waiting(Spool content, JsonLocation place) {}

    private final JsonParser json;
    private final Intake intake;

    /** Where the spooled block stood that is being replayed, or null while the file itself is read. */
    private final @Nullable JsonLocation replayed;

    private JsonTree(JsonParser json, Intake intake, @Nullable JsonLocation replayed) {
        this.json = json;
        this.intake = intake;
        this.replayed = replayed;
    }

    static void read(InputStream content, List<Descriptor> formats, Intake intake) throws IOException {
        try (JsonParser json = FACTORY.createParser(content)) {
            var tree = new JsonTree(json, intake, null);
            try {
                tree.document(formats);
            } catch (JsonEOFException e) {
                throw tree.refusal("json.cut-short");
            } catch (StreamConstraintsException e) {
                throw tree.refusal("limit.json");
            } catch (JsonProcessingException | CharConversionException e) {
                throw tree.refusal("json.broken");
            }
        }
    }

    private void document(List<Descriptor> formats) throws IOException {
        json.nextToken();
        String root = json.nextFieldName();
        if (root == null || json.nextToken() != JsonToken.START_OBJECT) {
            throw refusal("json.shape");
        }
        start(root);
        List<Descriptor> candidates = formats.stream()
                .filter(format -> format.root().equalsIgnoreCase(root))
                .toList();
        if (candidates.get(0).envelope() == null) {
            members(candidates.get(0).body().fields(), candidates.get(0).body().children(), true);
        } else {
            members(List.of(), candidates.stream().map(Descriptor::body).toList(), false);
        }
        intake.end();
        if (json.nextToken() != JsonToken.END_OBJECT || json.nextToken() != null) {
            throw refusal("json.shape");
        }
    }

    private void members(List<Field> fields, List<Block> children, boolean ordered) throws IOException {
        Set<String> awaited = fields.stream().map(Field::name).collect(Collectors.toCollection(HashSet::new));
        SortedMap<Integer, Waiting> waiting = new TreeMap<>();
        Set<Integer> seen = new HashSet<>();
        int turn = 0;
        try {
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                JsonToken token = json.nextToken();
                int child = indexOf(children, name);
                if (child < 0) {
                    other(name, token, awaited.remove(name));
                } else if (!seen.add(child)) {
                    throw refusal("json.broken");
                } else if (!ordered || (awaited.isEmpty() && child == turn)) {
                    blocks(children.get(child));
                    turn++;
                } else {
                    waiting.put(child, new Waiting(new Spool(), place()));
                    spool(requireNonNull(waiting.get(child)).content());
                }
            }
            for (Map.Entry<Integer, Waiting> late : waiting.entrySet()) {
                try (JsonParser again =
                        FACTORY.createParser(late.getValue().content().replay())) {
                    again.nextToken();
                    new JsonTree(again, intake, late.getValue().place()).blocks(children.get(late.getKey()));
                }
            }
        } finally {
            for (Waiting held : waiting.values()) {
                held.content().close();
            }
        }
    }

    private void other(String name, JsonToken token, boolean isField) throws IOException {
        if (token.isStructStart() && isField) {
            throw refusal("json.shape");
        } else if (token.isStructStart()) {
            start(name);
            json.skipChildren();
            intake.end();
        } else if (token != JsonToken.VALUE_NULL) {
            intake.field(name, json.getText(), place().getLineNr(), place().getColumnNr());
        }
    }

    /** Reads one block, a list of them, or null. */
    private void blocks(Block block) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                block(block);
            }
        } else if (json.currentToken() != JsonToken.VALUE_NULL) {
            block(block);
        }
    }

    private void block(Block block) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw refusal("json.shape");
        }
        start(block.name());
        members(block.fields(), block.children(), true);
        intake.end();
    }

    /** Copies the current value, with numbers as strings so that no digit changes. */
    private void spool(Spool target) throws IOException {
        try (JsonGenerator copy = FACTORY.createGenerator(target)) {
            do {
                if (json.currentToken().isNumeric()) {
                    copy.writeString(json.getText());
                } else {
                    copy.copyCurrentEvent(json);
                }
            } while (!copy.getOutputContext().inRoot() && json.nextToken() != null);
        }
    }

    private static int indexOf(List<Block> blocks, String name) {
        return IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i).name().equalsIgnoreCase(name)
                        || blocks.get(i).aliases().contains(name))
                .findFirst()
                .orElse(-1);
    }

    private void start(String name) {
        intake.start(name, place().getLineNr(), place().getColumnNr());
    }

    private JsonLocation place() {
        return replayed != null ? replayed : json.currentTokenLocation();
    }

    private Refusal refusal(String key) {
        return new Refusal(Say.that(key), place().getLineNr(), place().getColumnNr());
    }
}
