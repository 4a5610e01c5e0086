package kz.esep.export.internal.form;

import static java.util.Objects.requireNonNullElse;

import kz.esep.core.model.Field;
import kz.esep.core.model.FormLabels;
import kz.esep.core.model.Text;

/** The labels of a form's fields, for printing and for reading. */
public final class FormFields {
    private FormFields() {}

    /** Returns a field's labels. A field that has none of its own goes by its title. */
    public static FormLabels labels(Field field) {
        FormLabels own = requireNonNullElse(field.form(), new FormLabels(Text.NONE, Text.NONE, Text.NONE, Text.NONE));
        return new FormLabels(own.label().or(field.title()), own.heading(), own.column(), own.caption());
    }
}
