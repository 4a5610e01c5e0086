package kz.esep.core.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.Findings;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.FileName;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.core.support.CodePages;
import kz.esep.core.support.FileStart;
import org.jspecify.annotations.Nullable;

/** Checks what the receiver of an order sees besides its values: the header, the encoding and the file's name. */
final class SendingStage {
    private static final Instant AFTER_THE_MOVE =
            Instant.ofEpochSecond(LocalDate.of(2024, 3, 2).toEpochDay() * 86_400);

    private final Descriptor format;
    private final FileStart fileStart;
    private final @Nullable String fileName;
    private final Findings findings;
    private final Charset demanded;

    SendingStage(Descriptor format, FileStart fileStart, @Nullable String fileName, Findings findings) {
        this.format = format;
        this.fileStart = fileStart;
        this.fileName = fileName;
        this.findings = findings;
        this.demanded = CodePages.forLabel(format.encoding()).orElseThrow();
    }

    /** Checks a block that has closed. */
    void check(ReadNode node) {
        if (node.parent() == null && fileName != null) {
            ReadNode body = format.wrapper() == null
                    ? node
                    : node.inner(node.place().members().childIndex(format.body().name()));
            checkName(requireNonNullElse(body, node), fileName);
        }
        if (!demanded.contains(UTF_8)) {
            checkCharacters(node);
        }
    }

    /** Checks the header against the encoding that the bytes had, which is null if they were all ASCII. */
    void checkHeader(@Nullable Charset decodedAs) {
        String label = fileStart.label().orElse("");
        Charset actual =
                decodedAs != null ? decodedAs : CodePages.forLabel(label).orElse(demanded);
        String found = label.equalsIgnoreCase(format.encoding())
                ? fileStart.declaration().replace(label, format.encoding())
                : fileStart.declaration();
        if (!actual.equals(demanded)) {
            findings.add(Notice.ofFile(Severity.ERROR, CoreMessages.get("encoding.order", format.encoding())));
        } else if (!found.equals(format.declaration())) {
            findings.add(Notice.ofFile(Severity.ERROR, CoreMessages.get("header", format.declaration())));
        } else if (fileStart.markLength() > 0) {
            findings.add(Notice.ofFile(Severity.WARNING, CoreMessages.get("header.mark")));
        }
    }

    /** With zone data from before Almaty moved to UTC+5, each time is an hour late, and each day ends an hour early. */
    void checkZoneData() {
        if (format.zone().equals("Asia/Almaty")
                && !ZoneId.of(format.zone())
                        .getRules()
                        .getOffset(AFTER_THE_MOVE)
                        .equals(ZoneOffset.ofHours(5))) {
            findings.add(Notice.ofFile(Severity.WARNING, CoreMessages.get("zone-data")));
        }
    }

    private void checkName(ReadNode node, String found) {
        FileName rule = format.fileName();
        String prefix = rule.requiredPrefix();
        if (prefix != null) {
            if (!found.startsWith(prefix)) {
                findings.add(Notice.ofFile(Severity.ERROR, CoreMessages.get("file-name.prefix", found, prefix)));
            }
            return;
        }
        boolean decidable = rule.fields().stream().allMatch(field -> isSound(node, field));
        String expected = rule.fill(field -> value(node, field));
        if (decidable && !found.equals(expected)) {
            Message message = CoreMessages.get("file-name", found, expected, String.join(", ", rule.fields()));
            findings.add(node.notice(Severity.ERROR, message, culprit(node, found)));
        }
    }

    /** A template gives each field's whole path, from the body or from the envelope. */
    private static Optional<FieldNames.Match> single(ReadNode body, String field) {
        return body.place().meant("./" + field).or(() -> body.place().meant("../" + field));
    }

    private static String value(ReadNode body, String field) {
        return single(body, field).map(body::value).orElse("");
    }

    private static boolean isSound(ReadNode body, String field) {
        return single(body, field)
                .filter(match -> body.value(match) != null
                        && !requireNonNull(body.follow(match)).isFlagged(match.index()))
                .isPresent();
    }

    /** Returns the one field whose other value would explain the name. */
    private @Nullable String culprit(ReadNode node, String found) {
        for (String suspect : format.fileName().fields()) {
            String shape = format.fileName().fill(field -> field.equals(suspect) ? "\\E.+\\Q" : value(node, field));
            if (found.matches("\\Q" + shape + "\\E")) {
                return suspect;
            }
        }
        return null;
    }

    private void checkCharacters(ReadNode node) {
        CharsetEncoder encoder = demanded.newEncoder();
        for (int i = 0; i < node.block().fields().size(); i++) {
            String text = node.text(i);
            if (text != null && !node.isFlagged(i) && !encoder.canEncode(text)) {
                String lacking = CodePages.lacking(encoder, text);
                findings.add(node.notice(
                        Severity.WARNING,
                        CoreMessages.get("character-reference", format.encoding(), lacking),
                        i,
                        text));
            }
        }
    }
}
