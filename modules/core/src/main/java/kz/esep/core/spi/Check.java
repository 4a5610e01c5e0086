package kz.esep.core.spi;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A rule compiled for one place in a document.
 *
 * @param path the block's path
 * @param index the rule's index among the block's rules
 * @param test what must hold
 * @param placeholders the expressions that the rule's message has in braces
 */
public record Check(
        String path, int index, Predicate<Scope> test, Map<String, Function<Scope, @Nullable Object>> placeholders) {}
