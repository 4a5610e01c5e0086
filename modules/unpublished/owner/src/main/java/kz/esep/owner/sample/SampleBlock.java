package kz.esep.owner.sample;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import org.jspecify.annotations.Nullable;

/** One element of a document that is being invented. */
final class SampleBlock {
    /** A value as the file has it, under the field's name or an alias. */
    record Written(String tag, String text) {}

    final Block block;
    final String tag;
    final Map<String, Written> values = new LinkedHashMap<>();
    final List<SampleBlock> inner = new ArrayList<>();

    SampleBlock(Block block, String tag) {
        this.block = block;
        this.tag = tag;
    }

    /** A null text leaves the field out. */
    void set(Field field, @Nullable String text) {
        values.compute(field.name(), (name, old) -> text == null ? null : new Written(field.xmlName(), text));
    }

    Stream<SampleBlock> andDescendants() {
        return Stream.concat(Stream.of(this), inner.stream().flatMap(SampleBlock::andDescendants));
    }

    SampleBlock copy() {
        var copy = new SampleBlock(block, tag);
        copy.values.putAll(values);
        inner.forEach(child -> copy.inner.add(child.copy()));
        return copy;
    }
}
