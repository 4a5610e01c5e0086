package kz.esep.desk.internal.reports;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import kz.esep.archive.Archive;
import kz.esep.archive.ArchivedReport;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Validation;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Language;
import kz.esep.core.spi.Message;
import kz.esep.desk.internal.work.Progress;
import org.jspecify.annotations.Nullable;

/** A report's bytes and tables in the workspace. Only the worker fills it, and checks it once for each language. */
public final class WorkingCopy {
    private final Archive archive;
    private final ArchivedReport report;
    private final String name;
    private final Path folder;
    private final Map<Language, Verdict> verdicts = new EnumMap<>(Language.class);
    private boolean fetched;

    WorkingCopy(Archive archive, ArchivedReport report, String name, Path folder) {
        this.archive = archive;
        this.report = report;
        this.name = name;
        this.folder = folder;
    }

    long size() {
        return report.size();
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

    /** Returns the kept bytes, which the first call fetches. */
    Path content(Progress progress) throws IOException {
        Path content = folder.resolve("content");
        if (!fetched) {
            progress.start(name(), 0);
            try (OutputStream out = Files.newOutputStream(content)) {
                archive.export(report.id(), out);
            }
            fetched = true;
        }
        return content;
    }

    Formats own(Formats formats) {
        return report.among(formats);
    }

    Verdict verdict(Formats formats, Language language, Progress progress) throws IOException {
        Verdict verdict = verdicts.get(language);
        if (verdict == null) {
            Verdict other = verdicts.values().stream().findFirst().orElse(null);
            verdict = other != null && other.findings().isEmpty()
                    ? other
                    : check(own(formats).withLocale(Locale.forLanguageTag(language.tag())), other, progress);
            verdicts.put(language, verdict);
        }
        return verdict;
    }

    private Verdict check(Formats formats, @Nullable Verdict earlier, Progress progress) throws IOException {
        Path content = content(progress);
        Contents contents = earlier == null ? null : earlier.contents();
        Validation found;
        if (contents != null) {
            found = progress.reading(
                    name(), content, in -> formats.validate(Input.of(in).named(fileName())));
        } else {
            try (var gathering = new Contents.Gathering(folder)) {
                found = progress.reading(name(), content, in -> formats.tables(Input.of(in), gathering));
                contents = found.isValid() ? gathering.contents() : null;
            }
            // As for the command, an order is judged as a file to send today. Its table opens even if that is too late.
            if (found.format()
                    .filter(format -> format.direction() == Direction.OUTBOUND)
                    .isPresent()) {
                found = formats.validate(Input.of(content).named(fileName()));
            }
        }
        return new Verdict(
                this, found.format().orElse(null), found.findings(), Excerpts.of(content, found.findings()), contents);
    }
}
