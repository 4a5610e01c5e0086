package kz.esep.generator.diff;

import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Text;

/** The changes that matter only in an official form, whose PDF is read by the words beside each value. */
final class FormDiff {
    private FormDiff() {}

    static void compare(Descriptor before, Descriptor after, Changes changes) {
        if (!before.hasForm() || !after.hasForm()) {
            return;
        }
        for (Field field : after.body().fields()) {
            Field old = before.body().field(field.name()).orElse(null);
            if (old == null) {
                before.body().fields().stream()
                        .filter(other -> after.body().field(other.name()).isPresent() && shareWords(other, field))
                        .findFirst()
                        .ifPresent(other -> changes.at(field.name())
                                .add(
                                        "has the words of " + other.name() + " on the form, and may take its value",
                                        Impact.REVIEW));
            } else if (!hasLabel(old) && !hasLabel(field)) {
                changes.at(field.name())
                        .compare(
                                "title, which stands for its label on the form,",
                                old.title(),
                                field.title(),
                                Impact.REVIEW);
            }
        }
    }

    private static boolean shareWords(Field one, Field other) {
        return Stream.of(Language.values())
                .anyMatch(language ->
                        words(one).in(language).equalsIgnoreCase(words(other).in(language)));
    }

    private static Text words(Field field) {
        return field.form() == null ? field.title() : field.form().label().or(field.title());
    }

    private static boolean hasLabel(Field field) {
        return field.form() != null && field.form().label().isPresent();
    }
}
