package kz.esep.desk.internal.orders;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import kz.esep.core.Input;
import kz.esep.core.Validation;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.spi.Adapters;
import kz.esep.core.support.SingleValues;
import kz.esep.desk.internal.web.Fact;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Paging;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Problem;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.export.Export;
import kz.esep.export.Target;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LedgerEntry;
import org.jspecify.annotations.Nullable;

/** The ledger: its list, and one order with its print and cancellation. */
public final class LedgerPages {
    public record Listing(OrderSettings settings, List<Descriptor> kinds, List<LedgerDetail> orders, Paging paging) {}

    /** The entries are the values that a cancellation of today may need beyond the order's. */
    public record Order(LedgerDetail detail, List<Fact> facts, boolean cancellable, List<FormField> entries) {}

    private final OrderSettings settings;
    private final Drafts drafts;

    public LedgerPages(OrderSettings settings, Drafts drafts) {
        this.settings = settings;
        this.drafts = drafts;
    }

    public void addTo(Site site) {
        site.show("ledger", this::list);
        site.show("ledger/{id}", this::show);
        site.show("ledger/{id}/print", this::print);
        site.change("ledger/{id}/cancel", this::cancel);
    }

    private void list(Visit visit) throws IOException {
        Page page = visit.page();
        List<LedgerDetail> found = new ArrayList<>(search(page));
        Collections.reverse(found);
        Paging paging = Paging.of(page, found.size());
        visit.show("ledger", new Listing(settings, settings.kinds(), paging.of(found), paging));
    }

    private List<LedgerDetail> search(Page page) throws IOException {
        String text = page.parameter("q").replaceAll("\\h", " ").strip();
        // An amount is stored without the spaces and the comma that the page shows.
        String stored =
                text.matches("\\d[\\d ]*([.,]\\d*)?") ? text.replace(" ", "").replace(',', '.') : text;
        LocalDate day = day(page);
        String format = Adapters.absentIfEmpty(page.parameter("format"));
        List<LedgerDetail> all = settings.ledger().find(day, format, null);
        if (text.isEmpty()) {
            return all;
        }
        Set<LedgerDetail> holding = Set.copyOf(settings.ledger().find(day, format, stored));
        // The ledger holds codes, where the page shows their titles.
        String title = text.toLowerCase(Locale.ROOT);
        return all.stream()
                .filter(order -> holding.contains(order)
                        || settings.line(order.entry(), page.display())
                                .what()
                                .toLowerCase(Locale.ROOT)
                                .contains(title))
                .toList();
    }

    private static @Nullable LocalDate day(Page page) {
        String day = page.parameter("day").strip().replaceFirst("^(\\d\\d)\\.(\\d\\d)\\.(\\d{4})$", "$3-$2-$1");
        try {
            return day.isEmpty() ? null : LocalDate.parse(day);
        } catch (DateTimeException wrong) {
            throw Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, "problem.day", day);
        }
    }

    private void show(Visit visit) throws IOException {
        Page page = visit.page();
        LedgerDetail order = order(visit);
        Descriptor format = settings.kind(order.entry().format()).descriptor();
        var values = new SingleValues();
        Validation read = settings.formats().withLocale(page.locale()).stream(content(order), values);
        if (!read.isValid()) {
            throw Problem.of(read.findings());
        }
        LocalDate today = settings.today(format);
        visit.show(
                "issued",
                new Order(
                        order,
                        OrderSheets.facts(format, values.byPath(), page.display()),
                        order.canBeCancelled(format),
                        settings.issuer(page.locale()).cancellationValues(format, values.byPath()).entrySet().stream()
                                .map(value ->
                                        FormField.of(value.getKey(), format, today, value.getValue(), List.of(), page))
                                .toList()));
    }

    private void print(Visit visit) throws IOException {
        LedgerDetail order = order(visit);
        var pdf = new ByteArrayOutputStream();
        Validation printed = Export.to(Target.PDF)
                .withFormats(settings.formats())
                .withLocale(visit.page().locale())
                .convert(content(order), pdf);
        if (!printed.isValid()) {
            throw Problem.of(printed.findings());
        }
        visit.showPdf(order.entry().fileName().replaceFirst("\\.[^.]*$", "") + ".pdf", pdf.toByteArray());
    }

    private void cancel(Visit visit, Posted form) throws IOException {
        LedgerEntry entry = order(visit).entry();
        Descriptor format = settings.kind(entry.format()).descriptor();
        Set<Field> offered = settings.issuer(visit.page().locale())
                .cancellationValues(format, Map.of())
                .keySet();
        Map<String, String> values = FormField.typed(offered.stream(), form);
        visit.goTo("review/" + drafts.ofCancellation(entry, values, form).id());
    }

    private Input content(LedgerDetail order) throws IOException {
        return Input.of(settings.ledger().content(order.entry()));
    }

    private LedgerDetail order(Visit visit) throws IOException {
        return settings.ledger().find(null, null, null).stream()
                .filter(order -> String.valueOf(order.entry().id()).equals(visit.part("id")))
                .findFirst()
                .orElseThrow(Problem::notFound);
    }
}
