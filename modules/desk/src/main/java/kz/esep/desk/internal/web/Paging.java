package kz.esep.desk.internal.web;

import java.util.List;

/** One page of a long list. Pages count from 1. */
public record Paging(long page, long rows) {
    public static final int SIZE = 100;

    /** Returns the page that was asked for, or the nearest that there is. */
    public static Paging of(Page asked, long rows) {
        String number = asked.parameter("page").strip();
        return new Paging(
                Math.max(
                        1,
                        Math.min(new Paging(1, rows).last(), number.matches("\\d{1,18}") ? Long.parseLong(number) : 1)),
                rows);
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
