package kz.esep.desk.internal.orders;

import static java.util.stream.Collectors.toSet;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Adapters;
import kz.esep.desk.internal.web.Fact;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Paging;
import kz.esep.desk.internal.web.Problem;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.orders.Register;
import org.jspecify.annotations.Nullable;

/** The ledger's orders of some days with their totals: page by page, whole for print, and as a workbook. */
public record RegisterPages(OrderSettings settings) {
    /** The lines are those to show, and the paging is null if they are all. */
    public record View(
            OrderSettings settings,
            List<Descriptor> kinds,
            Register register,
            List<Register.Line> lines,
            @Nullable Paging paging,
            LocalDate today) {
        public List<Fact> totals(List<Register.Total> totals, Page page) {
            List<Fact> facts = new ArrayList<>();
            for (Register.Total total : totals) {
                facts.add(new Fact(total.format(), page.say("ledger.count", page.count(total.orders()))));
                kinds.stream()
                        .filter(format -> format.id().equals(total.format()))
                        .forEach(format -> facts.addAll(OrderSheets.totals(format, total.sums(), page.display())));
                if (total.withoutAmount() > 0) {
                    facts.add(new Fact(page.say("ledger.without-amount"), page.in(page.count(total.withoutAmount()))));
                }
            }
            return facts;
        }
    }

    public void addTo(Site site) {
        site.show("ledger", visit -> show(visit, true));
        site.show("register", visit -> show(visit, false));
        site.show(
                "register.xlsx",
                visit -> visit.download(
                        "register.xlsx",
                        new ByteArrayInputStream(
                                search(visit.page()).xlsx(visit.page().locale()))));
    }

    private void show(Visit visit, boolean paged) throws IOException {
        Register register = search(visit.page());
        List<Register.Line> lines = new ArrayList<>(register.lines());
        Paging paging = paged ? Paging.of(visit.page(), lines.size()) : null;
        if (paging != null) {
            Collections.reverse(lines);
            lines = paging.of(lines);
        }
        List<Descriptor> kinds = settings.kinds();
        LocalDate today = kinds.isEmpty() ? LocalDate.now(ZoneId.systemDefault()) : settings.today(kinds.get(0));
        visit.show("ledger", new View(settings, kinds, register, lines, paging, today));
    }

    private Register search(Page page) throws IOException {
        String text = page.parameter("q").replaceAll("\\h", " ").strip();
        LocalDate first = day(page, "from");
        LocalDate last = day(page, "to");
        if (first != null && last != null && first.isAfter(last)) {
            throw Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, "problem.range");
        }
        String format = Adapters.absentIfEmpty(page.parameter("format"));
        Register all = settings.ledger().register(first, last, format, null);
        if (text.isEmpty()) {
            return all;
        }
        // The ledger holds a point and codes, where the page shows a comma and their titles.
        String stored = text.matches("\\d[\\d ]*,\\d*") ? text.replace(',', '.') : text;
        Set<Long> holding = settings.ledger().register(first, last, format, stored).lines().stream()
                .map(line -> line.order().entry().id())
                .collect(toSet());
        String title = text.toLowerCase(Locale.ROOT);
        return new Register(all.lines().stream()
                .filter(line -> holding.contains(line.order().entry().id())
                        || settings.line(line.order().entry(), page.display())
                                .what()
                                .toLowerCase(Locale.ROOT)
                                .contains(title))
                .toList());
    }

    /** Returns one end of the range. The parameter {@code day} gives both. */
    private static @Nullable LocalDate day(Page page, String end) {
        String day = page.parameter(page.parameter(end).isEmpty() ? "day" : end)
                .strip()
                .replaceFirst("^(\\d\\d)\\.(\\d\\d)\\.(\\d{4})$", "$3-$2-$1");
        try {
            return day.isEmpty() ? null : LocalDate.parse(day);
        } catch (DateTimeException wrong) {
            throw Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, "problem.day", day);
        }
    }
}
