package kz.esep.export.internal;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Text;
import kz.esep.core.spi.Intake;
import org.jspecify.annotations.Nullable;

/** Passes the keys of one JSON object on in the schema's order. Those that come before their turn wait in a spool. */
final class JsonBlock {
    static final Block UNKNOWN =
            new Block("", "", Text.NONE, Text.NONE, 1, 1, List.of(), Set.of(), List.of(), List.of(), List.of());

    private final Block block;
    private final Intake intake;

    /** The fields that must be passed on before any inner block. */
    private final Set<String> awaited = new HashSet<>();

    private final Set<String> seen = new HashSet<>();
    private final List<JsonCursor.SetAside> waiting = new ArrayList<>();
    private int turn;

    JsonBlock(Block block, Intake intake) {
        this.block = block;
        this.intake = intake;
        for (Field field : block.fields()) {
            if (!block.isLate(field)) {
                awaited.add(field.ownText() ? Field.TEXT : field.name());
                turn += field.isElement() ? 1 : 0;
            }
        }
    }

    /** Reads the keys that were set aside, and then, unless the object has ended, the current key and all after it. */
    void readRest(List<JsonCursor.SetAside> earlier, @Nullable String current, JsonCursor at) throws IOException {
        try {
            for (JsonCursor.SetAside aside : earlier) {
                aside.read(again -> take(aside.key(), again));
            }
            for (String key = current; key != null; key = intake.isSatisfied() ? null : nextKey(at)) {
                take(key, at);
            }
            waiting.sort(Comparator.comparingInt(aside -> runOf(block, aside.key())));
            for (JsonCursor.SetAside aside : waiting) {
                aside.read(again -> member(aside.key(), again));
            }
        } finally {
            JsonCursor.close(waiting);
        }
    }

    /** Returns the run that a key stands for if its place matters, as that of a block or a late field does, or -1. */
    static int runOf(Block block, String key) {
        String first = key.contains(JsonWriter.OR) ? key.substring(0, key.indexOf(JsonWriter.OR)) : key;
        return block.field(key).isPresent()
                ? block.field(key)
                        .filter(block::isLate)
                        .map(field -> block.content().runOf(key))
                        .orElse(-1)
                : child(block, first)
                        .map(Block::name)
                        .or(() -> block.fields().stream()
                                .filter(field -> block.isLate(field)
                                        && (field.name().equalsIgnoreCase(key)
                                                || field.aliases().contains(key)))
                                .map(Field::name)
                                .findFirst())
                        .map(block.content()::runOf)
                        .orElse(-1);
    }

    static boolean isNamed(Block block, String key) {
        return block.name().equalsIgnoreCase(key) || block.aliases().contains(key);
    }

    private static Optional<Block> child(Block block, String key) {
        return block.child(key)
                .or(() -> block.children().stream()
                        .filter(child -> isNamed(child, key))
                        .findFirst());
    }

    private static @Nullable String nextKey(JsonCursor at) throws IOException {
        String key = at.json.nextFieldName();
        if (key != null) {
            at.json.nextToken();
        }
        return key;
    }

    private void take(String key, JsonCursor at) throws IOException {
        int run = runOf(block, key);
        if (run < 0) {
            value(key, awaited.remove(key), at);
        } else if (!seen.add(child(block, key).map(Block::name).orElse(key))) {
            throw at.refusal("json.broken");
        } else if (awaited.isEmpty() && (run == turn || block.content().isUnordered())) {
            member(key, at);
            // The members of a mixed list may each come under a key of their own.
            turn += block.content().runs().get(run).size() == 1 || key.contains(JsonWriter.OR) ? 1 : 0;
        } else {
            at.setAside(key, waiting);
        }
    }

    private void member(String key, JsonCursor at) throws IOException {
        Block child = block.field(key).isPresent() ? null : child(block, key).orElse(null);
        if (child == null && !key.contains(JsonWriter.OR)) {
            value(key, true, at);
        } else if (at.json.currentToken() == JsonToken.START_ARRAY) {
            while (!intake.isSatisfied() && at.json.nextToken() != JsonToken.END_ARRAY) {
                item(child, at);
            }
        } else if (at.json.currentToken() != JsonToken.VALUE_NULL) {
            item(child, at);
        }
    }

    /** Reads one block. In a mixed list the kind is null, and the item is an object whose one key names it. */
    private void item(@Nullable Block kind, JsonCursor at) throws IOException {
        JsonToken token = at.json.currentToken();
        if (kind == null) {
            String key = token == JsonToken.START_OBJECT ? nextKey(at) : null;
            if (key == null) {
                throw at.refusal("json.shape");
            }
            member(key, at);
            if (!intake.isSatisfied() && at.json.nextToken() != JsonToken.END_OBJECT) {
                throw at.refusal("json.shape");
            }
            return;
        }
        boolean isValue = kind.text().isPresent() && token.isScalarValue() && token != JsonToken.VALUE_NULL;
        if (!isValue && token != JsonToken.START_OBJECT) {
            throw at.refusal("json.shape");
        }
        intake.start(kind.name(), at.line(), at.column());
        if (isValue) {
            value(Field.TEXT, true, at);
        } else {
            new JsonBlock(kind, intake).readRest(List.of(), nextKey(at), at);
        }
        intake.end();
    }

    private void value(String key, boolean isField, JsonCursor at) throws IOException {
        JsonToken token = at.json.currentToken();
        if (token.isStructStart() && isField) {
            throw at.refusal("json.shape");
        } else if (token.isStructStart()) {
            intake.start(key, at.line(), at.column());
            at.json.skipChildren();
            intake.end();
        } else if (token != JsonToken.VALUE_NULL) {
            intake.field(key, at.json.getText(), at.line(), at.column());
        }
    }
}
