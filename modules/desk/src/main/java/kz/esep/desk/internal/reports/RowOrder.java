package kz.esep.desk.internal.reports;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import kz.esep.core.model.Kind;
import kz.esep.core.table.Column;
import kz.esep.desk.internal.web.Page;
import kz.esep.export.support.Display;
import org.jspecify.annotations.Nullable;

/** The order of rows by one column: numbers and dates by value, and words as the page shows them. */
record RowOrder(int index, Column column, boolean descending, Display display) {
    static final String COLUMN = "sort";
    static final String DIRECTION = "order";
    static final String DESCENDING = "descending";

    /** It includes the Russian one. Unicode puts the Kazakh letters after all of those. */
    private static final String ALPHABET = "аәбвгғдеёжзийкқлмнңоөпрстуұүфхһцчшщъыіьэюя";

    private static final char PRIVATE_USE = '\uE000';

    static Optional<RowOrder> askedBy(Page page, List<Column> columns) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).name().equals(page.parameter(COLUMN)))
                .mapToObj(i -> new RowOrder(
                        i, columns.get(i), page.parameter(DIRECTION).equals(DESCENDING), page.display()))
                .findFirst();
    }

    /** Returns what a cell is compared by, or null if it is empty. */
    @Nullable
    Comparable<?> key(String cell) {
        if (cell.isEmpty()) {
            return null;
        }
        Kind kind = column.isLink() ? Kind.INTEGER : column.field().type().kind();
        return kind == Kind.TEXT ? alphabetical(display.value(column.field(), cell)) : (Comparable<?>) kind.parse(cell);
    }

    /** Empty cells come last either way. */
    @SuppressWarnings("unchecked") // The keys of one column are of one class.
    int compare(@Nullable Comparable<?> one, @Nullable Comparable<?> other) {
        if (one == null || other == null) {
            return Boolean.compare(one == null, other == null);
        }
        int order = ((Comparable<Object>) one).compareTo(other);
        return descending ? -Integer.signum(order) : order;
    }

    private static String alphabetical(String text) {
        if (text.chars().allMatch(letter -> letter >= '0' && letter <= '9')) {
            // A number that is kept as text, such as a trade's: the longer is the greater.
            return "0" + (char) Math.min(text.length(), ' ') + text;
        }
        char[] letters = text.toLowerCase(Locale.ROOT).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int place = ALPHABET.indexOf(letters[i]);
            letters[i] = place < 0 ? letters[i] : (char) (PRIVATE_USE + place);
        }
        return new String(letters);
    }
}
