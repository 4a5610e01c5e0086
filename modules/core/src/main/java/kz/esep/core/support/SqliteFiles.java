package kz.esep.core.support;

import java.net.URI;

/** How SQLite's driver is told of a file. */
public final class SqliteFiles {
    private SqliteFiles() {}

    /**
     * Spells a file as a URI, since the driver would read a question mark in a plain path as the start of its options.
     * SQLite refuses a host in it, so the server of a Windows share becomes part of the path.
     */
    public static String location(URI file) {
        String uri = file.toASCIIString();
        return file.getRawAuthority() == null ? uri : uri.replaceFirst("^file://", "file:////");
    }
}
