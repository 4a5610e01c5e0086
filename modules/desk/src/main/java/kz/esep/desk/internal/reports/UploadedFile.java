package kz.esep.desk.internal.reports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kz.esep.core.Finding;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Validation;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Language;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.desk.internal.web.DeskMessages;
import kz.esep.desk.internal.work.Progress;
import org.jspecify.annotations.Nullable;

/** A file on the desk. Only the worker checks it, and it does so once for each language that its findings are read in. */
public final class UploadedFile {
    private final int id;
    private final String name;
    private final Path folder;
    private final Map<Language, Verdict> verdicts = new EnumMap<>(Language.class);

    UploadedFile(int id, String name, Path folder) {
        this.id = id;
        this.name = name;
        this.folder = folder;
    }

    public int id() {
        return id;
    }

    /** Returns the name to show, with any folders. */
    public String name() {
        return Message.excerpt(name);
    }

    String fileName() {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    Path folder() {
        return folder;
    }

    Path content() {
        return folder.resolve("content");
    }

    Input input() {
        return Input.of(content()).named(fileName());
    }

    Verdict verdict(Formats formats, Language language, Progress progress) {
        Verdict known = verdicts.get(language);
        if (known != null) {
            return known;
        }
        Verdict other = verdicts.values().stream().findFirst().orElse(null);
        try {
            Verdict verdict = other != null && other.findings().isEmpty()
                    ? other
                    : check(formats.withLocale(Locale.forLanguageTag(language.tag())), other, progress);
            verdicts.put(language, verdict);
            return verdict;
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            // One file must not take the others off the desk.
            return new Verdict(this, null, List.of(unreadable(failure, language)), Map.of(), null);
        }
    }

    static Finding unreadable(Throwable failure, Language language) {
        return new Finding(
                "IO",
                Severity.ERROR,
                0,
                0,
                "",
                null,
                null,
                DeskMessages.of(failure).in(language));
    }

    private Verdict check(Formats formats, @Nullable Verdict earlier, Progress progress) throws IOException {
        Contents contents = earlier == null ? null : earlier.contents();
        Validation found;
        if (contents != null) {
            found = progress.reading(
                    name(), content(), in -> formats.validate(Input.of(in).named(fileName())));
        } else {
            try (var gathering = new Contents.Gathering(folder)) {
                found = progress.reading(name(), content(), in -> formats.tables(Input.of(in), gathering));
                contents = found.isValid() ? gathering.contents() : null;
            }
            // As for the command, an order is judged as a file to send today. Its table opens even if that is too late.
            if (found.format()
                    .filter(format -> format.direction() == Direction.OUTBOUND)
                    .isPresent()) {
                found = formats.validate(input());
            }
        }
        return new Verdict(
                this,
                found.format().orElse(null),
                found.findings(),
                Excerpts.of(content(), found.findings()),
                contents);
    }
}
