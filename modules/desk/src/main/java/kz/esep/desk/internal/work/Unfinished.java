package kz.esep.desk.internal.work;

/** Ends a request whose work goes on. The browser is shown the progress, and asks again. */
public final class Unfinished extends RuntimeException {
    private final transient Progress progress;

    Unfinished(Progress progress) {
        super(null, null, false, false);
        this.progress = progress;
    }

    public Progress progress() {
        return progress;
    }
}
