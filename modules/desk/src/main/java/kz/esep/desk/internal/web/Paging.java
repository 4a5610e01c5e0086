package kz.esep.desk.internal.web;

import java.util.List;

/** One page of a long list. Pages count from 1, and each list of a web page has its own parameter for that number. */
public record Paging(String parameter, long page, long rows) {
    public static final int SIZE = 100;

    public static Paging of(Page asked, long rows) {
        return of(asked, "page", rows);
    }

    /** Returns the page that was asked for, or the nearest that there is. */
    public static Paging of(Page asked, String parameter, long rows) {
        String number = asked.parameter(parameter).strip();
        long wanted = number.matches("\\d{1,18}") ? Long.parseLong(number) : 1;
        return new Paging(parameter, Math.max(1, Math.min(new Paging(parameter, 1, rows).last(), wanted)), rows);
    }

    public long last() {
        return Math.max(1, (rows + SIZE - 1) / SIZE);
    }

    public long skipped() {
        return (page - 1) * SIZE;
    }

    public long end() {
        return Math.min(rows, page * SIZE);
    }

    public <T> List<T> of(List<T> all) {
        return all.subList((int) skipped(), (int) end());
    }
}
