package kz.esep.owner.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.codemodel.JCodeModel;
import com.sun.codemodel.writer.FileCodeWriter;
import com.sun.tools.xjc.AbortException;
import com.sun.tools.xjc.BadCommandLineException;
import com.sun.tools.xjc.ErrorReceiver;
import com.sun.tools.xjc.ModelLoader;
import com.sun.tools.xjc.Options;
import com.sun.tools.xjc.model.Model;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kz.esep.generator.emit.OutputFolder;
import kz.esep.generator.schema.Mistakes;
import kz.esep.generator.xjc.EsepPlugin;
import org.xml.sax.SAXParseException;

/** One run of xjc, with the options that the root POM gives it. */
final class Xjc extends ErrorReceiver {
    private final Set<String> mistakes = new LinkedHashSet<>();
    private final Path schemas;
    private final Path input;

    private Xjc(Path schemas, Path input) {
        this.schemas = schemas;
        this.input = input;
    }

    /**
     * Puts the text of a module's classes into a map, by their relative paths, and returns the mistakes.
     *
     * @param schemas the module's folder, which is named for a mistake in what was generated from it
     */
    static Set<String> run(
            Path schemas, Map<String, byte[]> binding, List<Path> xjbFiles, Path scratch, Map<String, byte[]> sources)
            throws IOException {
        var xjc = new Xjc(schemas, scratch.resolve("binding.xsd"));
        OutputFolder.sync(scratch, binding);
        try {
            Path folder = Files.createDirectory(scratch.resolve("sources"));
            xjc.generate(xjbFiles, folder);
            sources.putAll(OutputFolder.read(folder));
        } catch (BadCommandLineException | AbortException | IllegalArgumentException refused) {
            xjc.mistakes.add(schemas + ": xjc cannot make its classes: " + refused.getMessage());
        }
        return xjc.mistakes;
    }

    private void generate(List<Path> xjbFiles, Path folder) throws IOException, BadCommandLineException {
        List<String> arguments = new ArrayList<>(List.of("-extension", "-no-header", "-Xesep", input.toString()));
        xjbFiles.forEach(file -> arguments.addAll(List.of("-b", file.toString())));
        var options = new Options();
        options.getAllPlugins().add(0, new EsepPlugin());
        options.parseArguments(arguments.toArray(String[]::new));
        Model model = ModelLoader.load(options, new JCodeModel(), this);
        if (model == null || model.generateCode(options, this) == null) {
            if (mistakes.isEmpty()) {
                mistakes.add(schemas + ": xjc cannot make its classes");
            }
            return;
        }
        model.codeModel.build(new FileCodeWriter(folder.toFile(), UTF_8.name()));
    }

    @Override
    public void error(SAXParseException fault) {
        Path file = fault.getSystemId() == null
                ? input
                : Path.of(requireNonNull(URI.create(fault.getSystemId()).getPath()));
        mistakes.add(
                (file.equals(input) ? schemas : file + ":" + fault.getLineNumber()) + ": " + Mistakes.wordsOf(fault));
    }

    @Override
    public void fatalError(SAXParseException fault) {
        error(fault);
    }

    // Neither fails a build.
    @Override
    public void warning(SAXParseException fault) {}

    @Override
    public void info(SAXParseException fault) {}
}
