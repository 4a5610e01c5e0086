package kz.esep.owner.sample;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;

/** An invented document. */
public final class Sample {
    private final Descriptor format;
    private final SampleBlock root;
    private final LocalDate day;

    Sample(Descriptor format, SampleBlock root, LocalDate day) {
        this.format = format;
        this.root = root.copy();
        this.day = day;
    }

    /** Returns the day on which it is to be judged. */
    public LocalDate day() {
        return day;
    }

    public byte[] bytes() {
        return text().getBytes(Charset.forName(format.encoding()));
    }

    public String text() {
        return new SampleXml(format, root).text();
    }

    public String fileName() {
        Map<String, String> values = singleValues();
        return format.fileName().fill(name -> values.getOrDefault(name, "").strip());
    }

    /** Returns the texts of {@link Descriptor#singleFields()}. */
    public Map<String, String> singleValues() {
        Map<String, String> values = new LinkedHashMap<>();
        addSingleValues(root, "", values);
        return values;
    }

    /** Returns the paths, from the root, of the repeating blocks that it has. */
    public Set<String> repeatingBlocks() {
        Set<String> paths = new LinkedHashSet<>();
        addRepeatingBlocks(root, root.block.name(), paths);
        return paths;
    }

    /** Returns what is left when every block and value is dropped without which something still holds. */
    public Sample shrunk(Predicate<Sample> holds) {
        SampleBlock smaller = root.copy();
        shrink(smaller, () -> holds.test(new Sample(format, smaller, day)));
        return new Sample(format, smaller, day);
    }

    private static void shrink(SampleBlock element, BooleanSupplier holds) {
        for (int i = element.inner.size() - 1; i >= 0; i--) {
            SampleBlock dropped = element.inner.remove(i);
            if (!holds.getAsBoolean()) {
                element.inner.add(i, dropped);
            }
        }
        element.inner.forEach(child -> shrink(child, holds));
        for (Field field : element.block.fields()) {
            SampleBlock.Written dropped = field.required() ? null : element.values.remove(field.name());
            if (dropped != null && !holds.getAsBoolean()) {
                element.values.put(field.name(), dropped);
            }
        }
    }

    private void addSingleValues(SampleBlock element, String path, Map<String, String> values) {
        element.values.forEach((name, value) -> {
            boolean ownText =
                    !path.isEmpty() && element.block.field(name).orElseThrow().ownText();
            values.put(ownText ? path.substring(0, path.length() - 1) : path + name, value.text());
        });
        for (SampleBlock child : element.inner) {
            boolean body = path.isEmpty()
                    && format.envelope() != null
                    && child.block.name().equals(format.body().name());
            if (!child.block.repeats()) {
                addSingleValues(child, body ? "" : path + child.block.name() + "/", values);
            }
        }
    }

    private static void addRepeatingBlocks(SampleBlock element, String path, Set<String> paths) {
        if (element.block.repeats()) {
            paths.add(path);
        }
        element.inner.forEach(child -> addRepeatingBlocks(child, path + "/" + child.block.name(), paths));
    }
}
