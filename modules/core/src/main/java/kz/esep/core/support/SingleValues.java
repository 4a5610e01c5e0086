package kz.esep.core.support;

import java.util.LinkedHashMap;
import java.util.Map;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.PlacedNode;

/** Gathers the values that stand at most once in a document, under the names of {@link Descriptor#singleFields()}. */
public final class SingleValues implements DocumentHandler {
    private final Map<String, String> values = new LinkedHashMap<>();

    public Map<String, String> byPath() {
        return values;
    }

    @Override
    public void close(Node node) {
        if (node.parent() == null) {
            ((PlacedNode) node).withSingles(this::add);
        }
    }

    private void add(PlacedNode node) {
        for (int i = 0; i < node.block().fields().size(); i++) {
            String text = node.text(i);
            if (text != null && !text.isEmpty()) {
                Field field = node.block().fields().get(i);
                values.put(nameOf(path(node.place()), field), text);
            }
        }
    }

    /** Returns a field's name after the path of its block, which ends in a slash unless it is empty. */
    public static String nameOf(String path, Field field) {
        return field.ownText() && !path.isEmpty() ? path.substring(0, path.length() - 1) : path + field.name();
    }

    private static String path(BlockPlace place) {
        BlockPlace parent = place.parent();
        return parent == null || place.isWrappedBody()
                ? ""
                : path(parent) + place.block().name() + "/";
    }
}
