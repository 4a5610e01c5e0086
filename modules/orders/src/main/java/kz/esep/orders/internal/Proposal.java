package kz.esep.orders.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import kz.esep.core.Finding;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import org.jspecify.annotations.Nullable;

/**
 * An order before it is numbered and checked.
 *
 * @param row its row in the table, or its place in the list
 * @param fields canonical texts by XML name, without the blank ones
 * @param columns the table's column of each field, from 1
 * @param unread the fields that already have a finding, of which no more is said
 * @param cancelled the number of the order that it was derived from in order to cancel it
 * @param sheet the sheet of the workbook that it stands on
 */
public record Proposal(
        int row,
        Map<String, String> fields,
        Map<String, Integer> columns,
        Set<String> unread,
        @Nullable String cancelled,
        @Nullable String sheet) {

    /** Returns a proposal that can be completed without changing this one. */
    Proposal copy() {
        return new Proposal(row, new HashMap<>(fields), columns, new HashSet<>(unread), cancelled, sheet);
    }

    public static Proposal of(int row, Map<String, String> fields) {
        Map<String, String> filled = new HashMap<>(fields);
        filled.values().removeIf(String::isBlank);
        return new Proposal(row, filled, Map.of(), Set.of(), null, null);
    }

    /** Puts the name of a sheet, if there is one, before a message. */
    public static Phrase inSheet(@Nullable String sheet, Phrase message) {
        return sheet == null ? message : OrderMessages.get("at.sheet", sheet, message);
    }

    /** Returns a finding at this order's row, and at its field's column. */
    public Finding locate(Finding finding, Language language) {
        int column = finding.field() == null ? 0 : columns.getOrDefault(finding.field(), 0);
        Phrase text = ignored -> finding.message();
        Phrase placed = columns.isEmpty()
                ? text
                : column == 0
                        ? OrderMessages.get("at.row", row, text)
                        : OrderMessages.get("at.cell", row, columnName(column), text);
        return new Finding(
                finding.rule(),
                finding.severity(),
                row,
                column,
                finding.path(),
                finding.field(),
                finding.value(),
                inSheet(sheet, placed).in(language));
    }

    /** Returns a finding about this order, or about one of its fields. */
    public Finding finding(
            Severity severity, Message message, @Nullable Field field, @Nullable String value, Language language) {
        Phrase text = field == null
                ? message
                : OrderMessages.get(
                        value == null ? "subject" : "subject.value",
                        field.label(),
                        requireNonNullElse(value, ""),
                        message);
        String shown = value == null ? null : Message.excerpt(value);
        return locate(
                new Finding(
                        message.rule(),
                        severity,
                        0,
                        0,
                        "",
                        field == null ? null : field.name(),
                        shown,
                        text.in(language)),
                language);
    }

    /** Returns A for 1 and AA for 27. */
    private static String columnName(int column) {
        return column == 0 ? "" : columnName((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
    }
}
