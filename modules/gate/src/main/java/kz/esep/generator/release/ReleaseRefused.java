package kz.esep.generator.release;

/** Says why a version may not be published. */
public final class ReleaseRefused extends RuntimeException {
    ReleaseRefused(String reason) {
        super(reason);
    }
}
