package kz.esep.core;

import java.util.List;
import java.util.Optional;
import kz.esep.core.model.Descriptor;

/**
 * What checking a document found.
 *
 * @param format the format that was recognised, if any
 * @param findings the findings in the order of the file
 */
public record Validation(Optional<Descriptor> format, List<Finding> findings) {
    /** Copies the findings. */
    public Validation {
        findings = List.copyOf(findings);
    }

    /** Tells whether there is no error. There may be warnings. */
    public boolean isValid() {
        return findings.stream().noneMatch(Finding::isError);
    }

    /** Throws {@link InvalidDocumentException} if there is an error. */
    public void orElseThrow() {
        if (!isValid()) {
            throw new InvalidDocumentException(findings);
        }
    }
}
