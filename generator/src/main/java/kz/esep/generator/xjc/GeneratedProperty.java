package kz.esep.generator.xjc;

import com.sun.codemodel.JFieldVar;
import com.sun.codemodel.JType;
import java.util.Optional;

/**
 * A property as xjc made it, with the notes about it.
 *
 * @param name its name in getters
 * @param type the type of its values, which the field may keep as text
 */
record GeneratedProperty(JFieldVar field, String name, JType type, boolean list, String subject, BindingNotes notes) {

    String get(String note) {
        return notes.get(subject, note);
    }

    Optional<String> find(String note) {
        return notes.find(subject, note);
    }

    boolean has(String note) {
        return find(note).isPresent();
    }

    boolean is(String form) {
        return get(BindingNotes.FORM).equals(form);
    }

    /** Returns the form and XML name, by which notes about a document name a property. */
    String key() {
        return get(BindingNotes.FORM) + " " + get(BindingNotes.XML_NAME);
    }

    GeneratedProperty in(JFieldVar other) {
        return new GeneratedProperty(other, name, type, list, subject, notes);
    }
}
