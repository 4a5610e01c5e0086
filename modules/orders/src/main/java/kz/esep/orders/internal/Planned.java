package kz.esep.orders.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import kz.esep.core.Rendered;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Numbering;

/**
 * An order that has its number and has passed every check.
 *
 * @param fingerprint a digest of all that it says apart from its number and time
 */
record Planned(Series series, String issuer, String number, String fingerprint, String summary, Rendered file) {

    static Planned of(Descriptor format, Rendered file) {
        Numbering numbering = requireNonNull(format.numbering());
        Map<String, String> fields = file.fields();
        Series series = Series.of(format, fields);
        var content = new TreeMap<>(fields);
        content.keySet().removeAll(List.of(numbering.number(), numbering.issued()));
        content.put(numbering.issuer(), series.issuer());
        return new Planned(
                series,
                fields.getOrDefault(numbering.issuer(), ""),
                fields.getOrDefault(numbering.number(), ""),
                digest(content),
                summary(format, fields),
                file);
    }

    /** Ledgers store this, so the same order must give the same digest in every release. */
    private static String digest(SortedMap<String, String> content) {
        String text = content.entrySet().stream()
                .map(field -> field.getKey() + "\0" + field.getValue() + "\0")
                .collect(joining());
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String summary(Descriptor format, Map<String, String> fields) {
        List<Field> all = format.singleFields();
        return all.stream()
                .flatMap(field -> field.total() == null
                        ? Stream.empty()
                        : Stream.concat(
                                Stream.of(field.name()),
                                field.total().per().stream().map(name -> OrderFields.resolve(all, name, field))))
                .map(fields::get)
                .filter(Objects::nonNull)
                .collect(joining(" "));
    }
}
