package kz.esep.owner;

/** Says why a command has changed nothing. */
final class Refused extends RuntimeException {
    Refused(String reason) {
        super(reason + "\nNothing was changed.");
    }
}
