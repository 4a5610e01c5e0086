package kz.esep.generator.rules;

/** A test or placeholder that cannot be compiled. */
public final class RuleException extends RuntimeException {
    RuleException(String message) {
        super(message);
    }
}
