package kz.esep.core.model;

/** Words that can be put in any of Esep's languages. */
@FunctionalInterface
public interface Phrase {
    /** Returns the words in one language. */
    String in(Language language);
}
