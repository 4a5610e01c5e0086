package kz.esep.owner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Descriptor;
import kz.esep.core.support.FindingIds;
import kz.esep.core.support.Scratch;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.ExampleCheck;
import kz.esep.generator.schema.JavaNames;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.sample.ExampleValues;
import kz.esep.owner.sample.Samples;
import kz.esep.owner.suggest.CommonTypes;
import kz.esep.owner.suggest.NewSchema;
import kz.esep.owner.suggest.SampleKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Write a first XSD of our own for each kind of document among some samples, and make the module if it is new.")
final class NewCommand implements Callable<Integer> {
    /** The plainest tables are tried first. Those of a wide schema are named by their paths, which never clash. */
    private static final List<String> SHAPES = List.of("", "narrow", "wide");

    private static final LocalDate DAY_OF_THE_EXAMPLES = LocalDate.of(2024, 6, 14);

    @Parameters(
            index = "0",
            paramLabel = "MODULE",
            description = "Such as kase-repo, which gives the jar esep-kase-repo.")
    String module;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE|DIR",
            description = "XML reports, or folders of them. The more days, the better.")
    List<Path> paths;

    private final Checkout checkout;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<Path, byte[]> files = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();

    NewCommand(Checkout checkout, PrintWriter out, PrintWriter err) {
        this.checkout = new Checkout(checkout.root().toAbsolutePath().normalize());
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() throws IOException {
        Map<Path, byte[]> registration = NewModule.files(checkout, module);
        List<SchemaModule> modules = SchemaModule.readAll(checkout.schemas());
        List<Document> known =
                modules.stream().flatMap(each -> each.documents().stream()).toList();
        Set<String> taken = known.stream()
                .map(document -> JavaNames.constant(document.id()))
                .collect(toCollection(HashSet::new));
        List<String> said = new ArrayList<>();
        for (SampleKind kind : kinds(known)) {
            String id = kind.ids()
                    .filter(wish -> Files.notExists(folder().resolve(fileName(wish) + ".xsd"))
                            && taken.add(JavaNames.constant(wish)))
                    .findFirst()
                    .orElseThrow();
            write(kind, id, new CommonTypes(modules, module, kind));
            said.add("The format " + id + " is in the module " + module + ", from "
                    + kind.samples().size()
                    + " sample(s). Write its titles and confirm its assumptions. To build and see it: ./esep formats "
                    + id);
            if (kind.mayBeAHeader()) {
                said.add(
                        id
                                + " has no rows in its samples. If it is only a header, delete its XSD: reports that have this header would be refused.");
            }
        }
        files.putAll(registration);
        checkout.write(files);
        files.keySet().forEach(file -> out.println(checkout.root().relativize(file)));
        said.forEach(out::println);
        remarks.forEach(remark -> err.println("not mended: " + remark));
        return remarks.isEmpty() ? 0 : 1;
    }

    private List<SampleKind> kinds(List<Document> known) throws IOException {
        Formats formats = Formats.of(known.stream()
                .<Format<?>>map(document -> ExampleCheck.format(document, List.of()))
                .toList());
        List<Path> unknown = new ArrayList<>();
        for (Path sample : SuggestCommand.filesIn(paths)) {
            Result<Descriptor> format = formats.recognise(Input.of(sample));
            if (format.isValid()) {
                err.println(sample + " is passed over: it is a "
                        + format.orElseThrow().id() + ". To fit that schema to it: ./esep schema suggest");
            } else if (Set.of(FindingIds.UNKNOWN_FORMAT, FindingIds.MISSING_BODY, FindingIds.LIMIT)
                    .contains(format.findings().get(0).rule())) {
                unknown.add(sample);
            } else {
                throw new Refused(sample + ": " + format.findings().get(0).message());
            }
        }
        if (unknown.isEmpty()) {
            throw new Refused("No sample is of an unknown kind.");
        }
        try {
            return SampleKind.among(
                    unknown, known.stream().map(Document::descriptor).toList());
        } catch (IllegalArgumentException unreadable) {
            throw new Refused(String.valueOf(unreadable.getMessage()));
        }
    }

    /** Tries drafts on a copy of the schemas, until one builds and keeps every value of the samples as it is written. */
    private void write(SampleKind kind, String id, CommonTypes common) throws IOException {
        String name = fileName(id);
        Path xsd = folder().resolve(name + ".xsd");
        String example = "examples/" + name
                + (Files.exists(folder().resolve("examples/" + name + ".xml")) ? "-invented.xml" : ".xml");
        files.put(xsd, new byte[0]);
        files.put(folder().resolve(example), new byte[0]);
        Deque<String> shapes = new ArrayDeque<>(SHAPES);
        while (true) {
            files.put(
                    xsd,
                    new NewSchema(kind, id, common, shapes.element())
                            .text(folder(), example)
                            .getBytes(UTF_8));
            try (Scratch scratch = Scratch.create()) {
                Path schemas = checkout.copyWith(files, checkout.schemas(), scratch.folder());
                try {
                    SchemaModule draft = SchemaModule.read(schemas, module);
                    ModuleOutput.of(draft, "");
                    Document document = draft.documents().stream()
                            .filter(each -> each.id().equals(id))
                            .findFirst()
                            .orElseThrow();
                    SampleFit fit = SampleFit.of(document, kind.samples());
                    if (fit.misfits().stream().filter(common::giveUp).toList().isEmpty()) {
                        SchemaModule.readAll(schemas);
                        if (!fit.errors().isEmpty()) {
                            throw new Refused(
                                    "No schema was found that reads the samples:\n" + String.join("\n", fit.errors()));
                        }
                        remarks.addAll(fit.warnings());
                        files.put(folder().resolve(example), invented(draft, id));
                        return;
                    }
                } catch (SchemaException e) {
                    shapes.remove();
                    if (shapes.isEmpty()) {
                        throw new Refused("The schema of " + id + " would not build:\n"
                                + String.valueOf(e.getMessage())
                                        .replace(
                                                schemas.toString(),
                                                checkout.schemas().toString()));
                    }
                }
            }
        }
    }

    /** Returns the fullest of some invented documents, of which nothing comes from a sample or from another example. */
    private static byte[] invented(SchemaModule draft, String id) throws IOException {
        try (var build = new QuickBuild()) {
            Samples samples = Samples.of(
                    build.compile(List.of(draft), document -> document.id().equals(id))
                            .get(0),
                    ExampleValues.of(List.of()));
            return Stream.concat(
                            samples.covering(List.of(DAY_OF_THE_EXAMPLES)).stream()
                                    .limit(1),
                            samples.ordinary(1, DAY_OF_THE_EXAMPLES).stream())
                    .min(Comparator.comparingInt(
                            sample -> samples.judge().apply(sample).size()))
                    .orElseThrow(() -> new Refused("No example of " + id + " could be invented."))
                    .bytes();
        }
    }

    private Path folder() {
        return checkout.schemas().resolve(module);
    }

    private static String fileName(String id) {
        return id.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
