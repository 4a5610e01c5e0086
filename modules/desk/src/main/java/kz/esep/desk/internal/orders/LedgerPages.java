package kz.esep.desk.internal.orders;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kz.esep.core.Input;
import kz.esep.core.Validation;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Phrase;
import kz.esep.desk.internal.web.Fact;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Problem;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.export.Export;
import kz.esep.export.Target;
import kz.esep.orders.LedgerAccess;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.LogEntry;
import kz.esep.orders.OrderState;
import kz.esep.orders.Register;

/** One order of the ledger, with its history, print, marks and cancellation. */
public final class LedgerPages {
    private static final List<OrderState> MARKS = List.of(OrderState.SENT, OrderState.ACCEPTED, OrderState.REJECTED);

    /**
     * An order's page.
     *
     * @param entries the values that a cancellation of today may need beyond the order's
     * @param warnings those of the mark that led here
     */
    public record Order(
            LedgerDetail detail,
            List<Fact> facts,
            boolean cancellable,
            List<FormField> entries,
            List<LogEntry> history,
            LedgerAccess access,
            List<Phrase> warnings) {
        public List<OrderState> marks() {
            return access.mayRecord() && detail.state().wasIssued() ? MARKS : List.of();
        }
    }

    private record Marked(long order, List<Phrase> warnings) {}

    private final OrderSettings settings;
    private final Drafts drafts;
    private volatile Marked latest = new Marked(0, List.of());

    public LedgerPages(OrderSettings settings, Drafts drafts) {
        this.settings = settings;
        this.drafts = drafts;
    }

    public void addTo(Site site) {
        site.show("ledger/{id}", this::show);
        site.show("ledger/{id}/print", this::print);
        site.change("ledger/{id}/cancel", this::cancel);
        site.change("ledger/{id}/mark", this::mark);
    }

    private void show(Visit visit) throws IOException {
        Page page = visit.page();
        Register.Line line = line(visit);
        LedgerDetail order = line.order();
        Descriptor format = settings.kind(order.entry().format()).descriptor();
        LocalDate today = settings.today(format);
        LedgerAccess access = settings.ledger().access();
        Marked marked = latest;
        visit.show(
                "issued",
                new Order(
                        order,
                        OrderSheets.facts(format, line.fields(), page.display()),
                        access.clerk() && order.canBeCancelled(format),
                        settings.issuer(page.locale()).cancellationValues(format, line.fields()).entrySet().stream()
                                .map(value ->
                                        FormField.of(value.getKey(), format, today, value.getValue(), List.of(), page))
                                .toList(),
                        settings.ledger().history(order.entry()),
                        access,
                        marked.order() == order.entry().id() ? marked.warnings() : List.of()));
    }

    private void print(Visit visit) throws IOException {
        LedgerEntry order = line(visit).order().entry();
        var pdf = new ByteArrayOutputStream();
        Validation printed = Export.to(Target.PDF)
                .withFormats(settings.formats())
                .withLocale(visit.page().locale())
                .convert(Input.of(settings.ledger().content(order)), pdf);
        if (!printed.isValid()) {
            throw Problem.of(printed.findings());
        }
        visit.showPdf(order.fileName().replaceFirst("\\.[^.]*$", "") + ".pdf", pdf.toByteArray());
    }

    private void cancel(Visit visit, Posted form) throws IOException {
        LedgerEntry entry = line(visit).order().entry();
        Descriptor format = settings.kind(entry.format()).descriptor();
        Set<Field> offered = settings.issuer(visit.page().locale())
                .cancellationValues(format, Map.of())
                .keySet();
        Map<String, String> values = FormField.typed(offered.stream(), form);
        visit.goTo("review/" + drafts.ofCancellation(entry, values, form).id());
    }

    private void mark(Visit visit, Posted form) throws IOException {
        LedgerEntry entry = line(visit).order().entry();
        String word = form.field("state");
        OrderState state = MARKS.stream()
                .filter(mark -> mark.word().equals(word))
                .findFirst()
                .orElseThrow(Problem::notFound);
        latest = new Marked(entry.id(), settings.ledger().mark(entry, state, form.field("note")));
        visit.goTo("ledger/" + entry.id());
    }

    private Register.Line line(Visit visit) throws IOException {
        return settings.ledger().order(visit.id()).orElseThrow(Problem::notFound);
    }
}
