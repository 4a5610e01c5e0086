package kz.esep.desk.internal.orders;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.Input;
import kz.esep.core.Validation;
import kz.esep.core.internal.bind.SingleValues;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.spi.Adapters;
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

/** The ledger: its list, one order with its print and cancellation, and the orders that a crash has left unfinished. */
public final class LedgerPages {
    public record Listing(
            Office office,
            List<Descriptor> kinds,
            List<LedgerDetail> unfinished,
            List<LedgerDetail> orders,
            Paging paging) {}

    /** The entries are the values that a cancellation of today may need beyond the order's. */
    public record Order(LedgerDetail detail, List<Fact> facts, boolean cancellable, List<Entry> entries) {}

    private final Office office;
    private final Drafts drafts;

    public LedgerPages(Office office, Drafts drafts) {
        this.office = office;
        this.drafts = drafts;
    }

    public void addTo(Site site) {
        site.show("ledger", this::list);
        site.show("ledger/{id}", this::show);
        site.show("ledger/{id}/print", this::print);
        site.change("ledger/{id}/cancel", this::cancel);
        site.change("ledger/{id}/finish", this::finish);
    }

    private void list(Visit visit) throws IOException {
        Page page = visit.page();
        List<LedgerDetail> all = office.ledger().find(null, null, null);
        List<LedgerDetail> found = new ArrayList<>(
                Stream.of("day", "format", "q")
                                .allMatch(name -> page.parameter(name).isBlank())
                        ? all
                        : search(page));
        Collections.reverse(found);
        Paging paging = Paging.of(page, found.size());
        visit.show(
                "ledger",
                new Listing(
                        office,
                        office.kinds(),
                        all.stream().filter(order -> !order.entry().written()).toList(),
                        paging.of(found),
                        paging));
    }

    private List<LedgerDetail> search(Page page) throws IOException {
        String text = page.parameter("q").replaceAll("\\h", " ").strip();
        // An amount is stored without the spaces and the comma that the page shows.
        String stored =
                text.matches("\\d[\\d ]*([.,]\\d*)?") ? text.replace(" ", "").replace(',', '.') : text;
        String day = page.parameter("day").strip().replaceFirst("^(\\d\\d)\\.(\\d\\d)\\.(\\d{4})$", "$3-$2-$1");
        try {
            return office.ledger()
                    .find(
                            day.isEmpty() ? null : LocalDate.parse(day),
                            Adapters.absentIfEmpty(page.parameter("format")),
                            Adapters.absentIfEmpty(stored));
        } catch (DateTimeException wrong) {
            throw Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, "problem.day", day);
        }
    }

    private void show(Visit visit) throws IOException {
        Page page = visit.page();
        LedgerDetail order = order(visit);
        Descriptor format = office.kind(order.entry().format()).descriptor();
        var values = new SingleValues();
        Validation read = office.formats().withLocale(page.locale()).stream(content(order), values);
        if (!read.isValid()) {
            throw Problem.of(read.findings());
        }
        LocalDate today = office.today(format);
        visit.show(
                "issued",
                new Order(
                        order,
                        OrderSheets.facts(format, values.byPath(), page.display()),
                        format.terms().cancelling() != null && order.cancels() == null && order.cancelledBy() == null,
                        dated(format)
                                .map(field -> Entry.of(
                                        field, format, today, values.byPath().get(field.name()), List.of(), page))
                                .toList()));
    }

    private void print(Visit visit) throws IOException {
        LedgerDetail order = order(visit);
        var pdf = new ByteArrayOutputStream();
        Validation printed = Export.to(Target.PDF)
                .withFormats(office.formats())
                .withLocale(visit.page().locale())
                .convert(content(order), pdf);
        if (!printed.isValid()) {
            throw Problem.of(printed.findings());
        }
        visit.showPdf(order.entry().fileName().replaceFirst("\\.[^.]*$", "") + ".pdf", pdf.toByteArray());
    }

    private void cancel(Visit visit, Posted form) throws IOException {
        LedgerEntry entry = order(visit).entry();
        visit.goTo("review/"
                + drafts.ofCancellation(
                                office.ledger().content(entry),
                                Entry.typed(dated(office.kind(entry.format()).descriptor()), form))
                        .id());
    }

    /** One at a time, and only while the order is unfinished, so that a second press writes no second file. */
    private synchronized void finish(Visit visit, Posted form) throws IOException {
        LedgerDetail order = order(visit);
        if (!order.entry().written() && form.field("arrived").equals("yes")) {
            office.ledger().confirm(order.entry());
        } else if (!order.entry().written() && form.field("arrived").equals("no")) {
            if (order.cancelledBy() != null) {
                throw Problem.of(HttpStatus.CONFLICT, "state.cancelled", order.cancelledBy());
            }
            Validation today = office.formats()
                    .withLocale(visit.page().locale())
                    .validate(content(order).named(order.entry().fileName()));
            if (!today.isValid()) {
                throw Problem.of(today.findings());
            }
            office.ledger().export(order.entry(), office.outbox());
        }
        visit.goTo("ledger");
    }

    private Stream<Field> dated(Descriptor format) {
        return format.singleFields().stream()
                .filter(field -> field.changesByDate() && field.validity().covers(office.today(format)));
    }

    private Input content(LedgerDetail order) throws IOException {
        return Input.of(office.ledger().content(order.entry()));
    }

    private LedgerDetail order(Visit visit) throws IOException {
        return office.ledger().find(null, null, null).stream()
                .filter(order -> String.valueOf(order.entry().id()).equals(visit.part("id")))
                .findFirst()
                .orElseThrow(Problem::notFound);
    }
}
