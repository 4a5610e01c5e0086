package kz.esep.orders.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;

/** An order as one row of a table. A field of an inner block is named by its path, such as {@code PAYER/IBAN}. */
public final class OrderFields {
    private OrderFields() {}

    /** Returns an order's amounts, each with what it is of. */
    public static String summary(List<Field> fields, Map<String, String> order) {
        return fields.stream()
                .flatMap(field -> field.total() == null
                        ? Stream.empty()
                        : Stream.concat(Stream.of(field.name()), field.total().per().stream()))
                .map(order::get)
                .filter(Objects::nonNull)
                .collect(joining(" "));
    }

    static Kind kindOf(Descriptor format, String name) {
        return format.singleFields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow()
                .type()
                .kind();
    }

    /** Returns a finding whose field is named as its column is. */
    static Finding named(Descriptor format, Finding finding) {
        String body = "/" + format.root()
                + (format.envelope() == null ? "" : "/" + format.body().name());
        String path = finding.path() + "/";
        if (finding.field() == null || !path.startsWith("/" + format.root() + "/")) {
            return finding;
        }
        String block = path.substring((path.startsWith(body + "/") ? body : "/" + format.root()).length() + 1);
        boolean ownText = block.endsWith(finding.field() + "/")
                && format.singleFields().stream().anyMatch(field -> block.equals(field.name() + "/"));
        String name = ownText ? block.substring(0, block.length() - 1) : block + finding.field();
        return new Finding(
                finding.rule(),
                finding.severity(),
                finding.line(),
                finding.column(),
                finding.path(),
                name,
                finding.value(),
                finding.message());
    }

    /** Tells whether a field's block will be written, so that a default alone never makes an optional one appear. */
    static boolean hasItsBlock(Descriptor format, Field field, Set<String> filled) {
        String path = field.ownText() ? field.name() + "/" : blockOf(field.name());
        Block block = format.body();
        String reached = "";
        for (String name : path.isEmpty()
                ? new String[0]
                : path.substring(0, path.length() - 1).split("/", -1)) {
            block = block.child(name).or(() -> format.outermost().child(name)).orElseThrow();
            String inside = reached + name + "/";
            if (block.minOccurs() == 0 && filled.stream().noneMatch(other -> (other + "/").startsWith(inside))) {
                return false;
            }
            reached = inside;
        }
        return true;
    }

    private static String blockOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }
}
