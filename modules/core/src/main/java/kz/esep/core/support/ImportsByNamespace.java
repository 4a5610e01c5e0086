package kz.esep.core.support;

/** Where a schema that is imported by its namespace stands, so that the importing XSD need not be edited. */
public final class ImportsByNamespace {
    private ImportsByNamespace() {}

    /** Returns the path from the folder of a document's XSD. It serves each import that names no file which is there. */
    public static String pathFor(String namespace) {
        return "imports/" + namespace.replaceAll("[^A-Za-z0-9.-]+", "_") + ".xsd";
    }

    /** Tells whether a {@code schemaLocation} is a relative path, and no URL. */
    public static boolean isRelative(String location) {
        return !location.matches("|[/\\\\].*|.*[:%].*");
    }
}
