package kz.esep.orders;

import java.nio.file.Path;
import java.time.LocalDate;

/**
 * An order as the ledger holds it.
 *
 * @param id its place in the ledger, from 1
 * @param format the document's code
 * @param issuer the firm that gave it
 * @param number its number
 * @param day the day on which it was issued or approved, or else prepared
 * @param file where its file was to be written, or only its name until it is approved
 * @param summary its amount or quantity, and of what
 * @param written false if a run was stopped before it could record that the file is in place, and for an order that
 *     was never approved
 */
public record LedgerEntry(
        long id,
        String format,
        String issuer,
        String number,
        LocalDate day,
        Path file,
        String summary,
        boolean written) {
    /** Returns the file's name without its folder. */
    public String fileName() {
        return String.valueOf(file.getFileName());
    }
}
