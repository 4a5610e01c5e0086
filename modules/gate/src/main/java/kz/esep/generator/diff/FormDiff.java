package kz.esep.generator.diff;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.FormLabels;
import kz.esep.core.model.Language;
import kz.esep.core.model.Text;

/** The changes that matter only in an official form, whose PDF is read by the words beside each value. */
final class FormDiff {
    private static final FormLabels NO_LABELS = new FormLabels(Text.NONE, Text.NONE, Text.NONE, Text.NONE);

    private FormDiff() {}

    /** The forms that people have printed keep the old words. */
    static void compareLabels(Field before, Field after, Changes changes) {
        FormLabels old = labels(before);
        FormLabels now = labels(after);
        changes.compare("label on the form", old.label(), now.label(), Impact.REVIEW);
        changes.compare("heading on the form", old.heading(), now.heading(), Impact.REVIEW);
        changes.compare("column heading on the form", old.column(), now.column(), Impact.REVIEW);
        changes.compare("caption on the form", old.caption(), now.caption(), Impact.REVIEW);
    }

    static void compare(Descriptor before, Descriptor after, Changes changes) {
        if (!before.hasForm() || !after.hasForm()) {
            return;
        }
        for (Field field : after.body().fields()) {
            Changes here = changes.at(field.name());
            Field old = before.body().field(field.name()).orElse(null);
            if (old == null) {
                before.body().fields().stream()
                        .filter(other -> after.body().field(other.name()).isPresent() && shareWords(other, field))
                        .findFirst()
                        .ifPresent(other -> here.add(
                                "has the words of " + other.name() + " on the form, and may take its value",
                                Impact.REVIEW));
            } else if (!labels(old).label().isPresent()
                    && !labels(field).label().isPresent()) {
                here.compare(
                        "title, which stands for its label on the form,", old.title(), field.title(), Impact.REVIEW);
            }
        }
    }

    private static boolean shareWords(Field one, Field other) {
        return Stream.of(Language.values())
                .anyMatch(language ->
                        words(one).in(language).equalsIgnoreCase(words(other).in(language)));
    }

    private static Text words(Field field) {
        return labels(field).label().or(field.title());
    }

    private static FormLabels labels(Field field) {
        return requireNonNullElse(field.form(), NO_LABELS);
    }
}
