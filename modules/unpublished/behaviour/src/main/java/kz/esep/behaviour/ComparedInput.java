package kz.esep.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.List;
import kz.esep.owner.sample.Sample;
import org.jspecify.annotations.Nullable;

/** One input for both builds. */
sealed interface ComparedInput {
    LocalDate day();

    byte[] bytes();

    /** Returns it as Markdown. */
    String shown();

    /**
     * A file to validate and export.
     *
     * @param text its XML, or empty for a PDF
     * @param tables the tables to export beside the main one
     * @param sample what it was made from, or null for an example
     */
    record Document(
            String name,
            @SuppressWarnings("ArrayRecordComponent") byte[] bytes,
            String text,
            LocalDate day,
            List<String> tables,
            @Nullable Sample sample)
            implements ComparedInput {
        static Document of(Sample sample, List<String> tables) {
            return new Document(sample.fileName(), sample.bytes(), sample.text(), sample.day(), tables, sample);
        }

        @Override
        public String shown() {
            return "The file " + name + ", on " + day
                    + (text.isEmpty() ? ".\n" : ":\n\n```xml\n" + text.strip().replace("\r", "") + "\n```\n");
        }
    }

    /** A table of orders to issue, after another or into a new ledger. */
    record Table(String csv, LocalDate day, @Nullable Table earlier) implements ComparedInput {
        @Override
        public byte[] bytes() {
            return csv.getBytes(UTF_8);
        }

        @Override
        public String shown() {
            return (earlier == null ? "This table" : earlier.shown() + "\nThen this one") + " is issued on " + day
                    + ":\n\n```csv\n" + csv.strip() + "\n```\n";
        }
    }
}
