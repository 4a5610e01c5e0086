package kz.esep.generator.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import kz.esep.generator.emit.OutputFolder;
import kz.esep.generator.schema.SchemaModule;

/**
 * What a release in the repository consists of.
 *
 * @param jars the libraries in its BOM, by artifact id
 * @param schemas the XSDs from inside those jars
 */
public record Released(Map<String, Path> jars, List<SchemaModule> schemas) {
    private static final Pattern SCHEMA =
            Pattern.compile("kz/esep/[\\w/]+?/schemas/((?:[^./\\\\][^/\\\\]*/)*[^/\\\\]+)");

    /** Reads the schemas of jars, unpacking them into a scratch folder. */
    public static Released of(Map<String, Path> jars, Path scratch) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (Path jar : jars.values()) {
            try (var zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    Matcher schema = SCHEMA.matcher(entry.getName());
                    if (schema.matches()) {
                        files.put(schema.group(1), zip.getInputStream(entry).readAllBytes());
                    }
                }
            }
        }
        OutputFolder.sync(scratch, files);
        return new Released(jars, SchemaModule.readReleased(scratch));
    }
}
