package kz.esep.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Node;
import kz.esep.core.Result;
import kz.esep.core.Validation;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.export.Export;
import kz.esep.export.Target;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import org.jspecify.annotations.Nullable;

/**
 * Asks one build of Esep for its outputs. It is loaded beside that build's jar, so it speaks in the JDK's types alone,
 * and calls only what the oldest release has, or what it has first looked for.
 */
public final class BuildProbe implements Function<Map<String, Object>, Map<String, String>> {
    static final String FINDINGS = "findings";
    static final String TABLE = "table ";
    static final String ORDER = "order ";

    private final Formats formats;

    public BuildProbe() {
        this(Formats.installed());
    }

    public BuildProbe(Formats formats) {
        this.formats = formats;
    }

    /** Takes a request of {@link EsepBuild}, and returns texts by the name of their output. */
    @Override
    public Map<String, String> apply(Map<String, Object> request) {
        Map<String, String> outputs = new LinkedHashMap<>();
        Format<?> format =
                formats.find((String) requireNonNull(request.get("format"))).orElseThrow();
        var clock = (Clock) requireNonNull(request.get("clock"));
        Input input = Input.of((byte[]) requireNonNull(request.get("bytes")));
        try {
            if (request.get("ledger") instanceof Path ledger) {
                issue(format, input, clock, ledger, request.containsKey("dry"), outputs);
            } else {
                Formats all = formats.withClock(clock);
                List<Finding> findings = all.validate(
                                request.get("name") instanceof String name ? input.named(name) : input)
                        .findings();
                outputs.put(FINDINGS, spell(findings));
                if (request.get("tables") instanceof List<?> tables) {
                    export(all, input, tables, outputs);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return outputs;
    }

    private static void export(Formats all, Input input, List<?> tables, Map<String, String> outputs)
            throws IOException {
        var facts = new Facts(outputs);
        Validation read = all.stream(input, facts);
        if (!read.isValid()) {
            return;
        }
        Descriptor format = read.format().orElseThrow();
        outputs.put("format", format.id());
        convert(Export.to(Target.CSV).withFormats(all), input, UTF_8).ifPresent(text -> outputs.put(TABLE, text));
        convert(Export.to(Target.JSON).withFormats(all), input, UTF_8).ifPresent(text -> outputs.put("JSON", text));
        convert(Export.to(Target.XML).withFormats(all), input, Charset.forName(format.encoding()))
                .ifPresent(text -> outputs.put("XML", text));
        if (facts.hasTotals) {
            convert(Export.to(Target.HTML).withFormats(all), input, UTF_8)
                    .ifPresent(text -> outputs.put("page", withCodes(text, facts.codesByTitle)));
        }
        for (Object table : has(Export.class, "withTable") ? tables : List.of()) {
            convert(Export.to(Target.CSV).withFormats(all).withTable(table.toString()), input, UTF_8)
                    .ifPresent(text -> outputs.put(TABLE + table, text));
        }
        if (has(Descriptor.class, "date")) {
            Optional.ofNullable(format.date())
                    .map(facts.firstValues::get)
                    .ifPresent(date -> outputs.put("document date", date.substring(0, 10)));
        }
    }

    private static boolean has(Class<?> type, String method) {
        return Stream.of(type.getMethods()).anyMatch(known -> known.getName().equals(method));
    }

    /** Puts codes back in the place of their titles, which may change. */
    private static String withCodes(String page, Map<String, String> codesByTitle) {
        String text = page;
        for (Map.Entry<String, String> code : codesByTitle.entrySet()) {
            text = text.replace(
                    "<td>"
                            + code.getKey()
                                    .replace("&", "&amp;")
                                    .replace("<", "&lt;")
                                    .replace(">", "&gt;") + "</td>",
                    "<td >" + code.getValue() + "</td>");
        }
        return text;
    }

    private static Optional<String> convert(Export export, Input input, Charset encoding) throws IOException {
        var bytes = new ByteArrayOutputStream();
        return export.convert(input, bytes).isValid() ? Optional.of(bytes.toString(encoding)) : Optional.empty();
    }

    private static void issue(
            Format<?> format, Input table, Clock clock, Path ledger, boolean dry, Map<String, String> outputs)
            throws IOException {
        if (format.descriptor().numbering() == null) {
            outputs.put(FINDINGS, "error\tNOT-AN-ORDER\t0\t\t\n");
            return;
        }
        Issuer issuer =
                Issuer.of(Ledger.at(ledger), Path.of(ledger + ".outbox")).withClock(clock);
        Result<Batch> result = (dry ? issuer.dryRun() : issuer).create(format, table);
        outputs.put(FINDINGS, spell(result.findings()));
        Batch batch = result.value().orElse(null);
        if (batch != null) {
            for (int i = 0; i < batch.orders().size(); i++) {
                Batch.Order order = batch.orders().get(i);
                byte[] file = format.withClock(clock)
                        .compose(order.fields())
                        .orElseThrow()
                        .bytes();
                outputs.put(
                        ORDER + (i + 1),
                        new String(file, Charset.forName(format.descriptor().encoding())));
                outputs.merge(
                        "file name", String.valueOf(order.file().getFileName()), (names, name) -> names + " " + name);
                if (!dry) {
                    Files.delete(order.file());
                }
            }
            outputs.put(
                    "totals",
                    batch.totals().stream()
                            .map(sum -> sum.amount().toPlainString() + " " + String.join(" ", sum.per()))
                            .collect(joining("\n")));
        }
    }

    private static String spell(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.severity().label() + "\t" + finding.rule() + "\t" + finding.line() + "\t"
                        + requireNonNullElse(finding.field(), "") + "\t"
                        + finding.message().replaceAll("\\s", " ") + "\n")
                .collect(joining());
    }

    /** What no export shows: the name under which the document is written, and the first value at each path. */
    private static final class Facts implements DocumentHandler {
        private final Map<String, String> outputs;
        private final Map<String, String> firstValues = new HashMap<>();
        private final Map<String, String> codesByTitle = new HashMap<>();
        private @Nullable Descriptor format;
        private boolean hasTotals;

        Facts(Map<String, String> outputs) {
            this.outputs = outputs;
        }

        @Override
        public void begin(Descriptor recognised) {
            format = recognised;
        }

        @Override
        public void close(Node node) {
            List<Field> fields = node.block().fields();
            for (int i = 0; i < fields.size(); i++) {
                String text = node.text(i);
                if (text != null && !text.isEmpty()) {
                    firstValues.putIfAbsent(path(node) + "/" + fields.get(i).name(), text);
                    fields.get(i)
                            .type()
                            .code(text)
                            .ifPresent(code -> codesByTitle.put(code.title().en(), code.value()));
                }
                hasTotals |= fields.get(i).total() != null;
            }
            if (node.parent() == null) {
                outputs.put(
                        "file name",
                        requireNonNull(format)
                                .fileName()
                                .fill(name -> node.find(name).orElse("")));
            }
        }

        private String path(Node node) {
            Node parent = node.parent();
            String root = requireNonNull(format).root();
            String name = node.block().name();
            return (parent != null ? path(parent) : name.equals(root) ? "" : "/" + root) + "/" + name;
        }
    }
}
