package kz.esep.core;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Thrown where a caller demands a valid document and it has errors. */
public final class InvalidDocumentException extends RuntimeException {
    private final List<Finding> findings;

    InvalidDocumentException(List<Finding> findings) {
        super(findings.stream().filter(Finding::isError).map(Finding::toString).collect(joining("\n")));
        this.findings = findings;
    }

    /** Returns all findings, warnings included. */
    public List<Finding> findings() {
        return findings;
    }
}
