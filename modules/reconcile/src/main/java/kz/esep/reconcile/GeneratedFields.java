package kz.esep.reconcile;

import kz.esep.core.Format;
import kz.esep.core.model.Field;

/** Finds what the schema says about a field of a generated class. Another block may have a field of that name too. */
final class GeneratedFields {
    private GeneratedFields() {}

    static Field of(Format<?> format, Class<?> owner, String name) {
        return format.descriptor()
                .body()
                .andDescendants()
                .filter(block -> block.typeName().equals(owner.getSimpleName()))
                .flatMap(block -> block.field(name).stream())
                .findFirst()
                .orElseThrow();
    }
}
