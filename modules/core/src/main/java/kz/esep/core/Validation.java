package kz.esep.core;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Optional;
import kz.esep.core.model.Descriptor;
import org.jspecify.annotations.Nullable;

/**
 * What checking a document found.
 *
 * @param format the format that was recognised, if any
 * @param findings the findings in the order of the file
 */
public record Validation(@JsonIgnore Optional<Descriptor> format, List<Finding> findings) {
    /** Copies the findings. */
    public Validation {
        findings = List.copyOf(findings);
    }

    /** Returns the code of the format that was recognised, or null. It stands for the format in JSON. */
    @JsonProperty
    public @Nullable String formatId() {
        return format.map(Descriptor::id).orElse(null);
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
