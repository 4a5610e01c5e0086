package kz.esep.core.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.Findings;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.Key;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Severity;
import kz.esep.core.model.ValueType;
import kz.esep.core.spi.Message;
import kz.esep.core.support.Digests;
import kz.esep.core.support.Texts;
import org.jspecify.annotations.Nullable;

/** Checks {@code xs:unique}, {@code xs:key} and {@code xs:keyref} in linear time. */
final class KeyStage {

    /** A value that must be among those of a key by the time that their scope closes. */
    private record Reference(String key, long digest, Notice ifUnknown) {}

    /** What one open block has gathered for its keys. */
    private static final class Gathered {
        final Map<String, DigestLines> byKey = new HashMap<>();
        final List<Reference> references = new ArrayList<>();
    }

    private final Map<Place, Gathered> scopes = new HashMap<>();
    private final Findings findings;
    private @Nullable MessageDigest sha;

    KeyStage(Findings findings) {
        this.findings = findings;
    }

    void close(ReadNode node) {
        List<Place.Covered> keys = node.place().keys();
        for (int i = 0; i < keys.size(); i++) {
            add(node, keys.get(i));
        }
        Gathered ended = node.block().keys().isEmpty() ? null : scopes.remove(node.place());
        if (ended != null) {
            ended.references.stream()
                    .filter(reference -> !has(ended, reference))
                    .forEach(reference -> findings.add(reference.ifUnknown()));
        }
    }

    private void add(ReadNode node, Place.Covered covered) {
        Key key = covered.key();
        List<String> values = new ArrayList<>();
        var identity = new StringBuilder();
        for (String path : covered.fields()) {
            FieldNames.Match route = node.place().route(path).orElseThrow();
            ReadNode owner = node.follow(route);
            String value = owner == null ? null : valueOrEmpty(owner, route.index());
            if (owner == null || value == null) {
                if (key.required() && !route.isRequired()) {
                    findings.add(
                            node.notice(Severity.ERROR, CoreMessages.get("missing-value.key", path, key.name()), path));
                }
                return;
            }
            values.add(value);
            ValueType type = route.field().type();
            identity.append(owner.isFlagged(route.index()) || value.isEmpty() ? value : identity(type, value))
                    .append('\0');
        }
        Gathered scope = scopes.computeIfAbsent(covered.scope(), place -> new Gathered());
        long digest = digest(identity.toString());
        if (key.refers() != null) {
            var reference = new Reference(
                    key.refers(), digest, notice(node, covered, values, "unknown-reference", key.refers()));
            if (!has(scope, reference)) {
                scope.references.add(reference);
            }
            return;
        }
        int first = scope.byKey
                .computeIfAbsent(key.name(), name -> new DigestLines())
                .putIfAbsent(digest, node.line());
        if (first != DigestLines.ABSENT) {
            findings.add(notice(node, covered, values, "not-unique", first));
        }
    }

    private static @Nullable String valueOrEmpty(ReadNode owner, int field) {
        String value = owner.value(field);
        return value == null && owner.place().field(field).type().allowsEmpty() ? owner.text(field) : value;
    }

    private static boolean has(Gathered scope, Reference reference) {
        DigestLines known = scope.byKey.get(reference.key());
        return known != null && known.contains(reference.digest());
    }

    private static Notice notice(ReadNode node, Place.Covered covered, List<String> values, String key, Object detail) {
        String fields = String.join(", ", covered.fields());
        String value = String.join(", ", values);
        Message message =
                CoreMessages.get(key, fields, value, covered.scope().block().name(), detail);
        return new Notice(
                message.rule(),
                Severity.ERROR,
                node.line(),
                node.column(),
                node.place().path(),
                covered.fields().get(0),
                value,
                message,
                false);
    }

    /** Returns the same text for all spellings of one value, as XSD compares them. */
    private static String identity(ValueType type, String text) {
        Kind kind = type.kind();
        Object value = kind.parse(text);
        Optional<ZoneOffset> offset = kind.offset(text);
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toString();
        } else if (value instanceof LocalDateTime moment && offset.isPresent()) {
            return moment.toInstant(offset.get()).toString();
        } else if (value instanceof LocalTime time && offset.isPresent()) {
            return time.atOffset(offset.get())
                    .withOffsetSameInstant(ZoneOffset.UTC)
                    .toString();
        } else if (type.isBoolean()) {
            return String.valueOf(Texts.isTrue(text));
        } else if (kind == Kind.TEXT && type.whiteSpace().equals("collapse")) {
            return text.replaceAll("\\s+", " ");
        }
        return value + offset.map(ZoneOffset::toString).orElse("");
    }

    private long digest(String identity) {
        sha = sha != null ? sha : Digests.sha256();
        return ByteBuffer.wrap(sha.digest(identity.getBytes(UTF_8))).getLong();
    }
}
