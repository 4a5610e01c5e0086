package kz.esep.desk.internal.orders;

import static java.util.Objects.requireNonNull;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.OrderTerms;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Problem;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.orders.Register;
import kz.esep.orders.Template;

/** The three ways to start orders: a form, a table, and pasted rows. */
public record OrderPages(OrderSettings settings, Drafts drafts) {
    /** The findings are those that stand beside no field. The start is the message that says where the first values are from. */
    public record View(
            Descriptor format,
            List<FormField> entries,
            List<Finding> findings,
            String rows,
            boolean headless,
            String start) {
        public boolean hasErrors() {
            return Stream.concat(findings.stream(), entries.stream().flatMap(entry -> entry.findings().stream()))
                    .anyMatch(Finding::isError);
        }
    }

    public void addTo(Site site) {
        site.show("orders", visit -> visit.show("kinds", settings.kinds()));
        site.show("orders/{format}", this::show);
        site.show("orders/{format}/template", this::template);
        site.change("orders/{format}/form", this::form);
        site.change("orders/{format}/table", this::table);
        site.change("orders/{format}/rows", this::rows);
    }

    private void show(Visit visit) throws IOException {
        Page page = visit.page();
        Descriptor format = kind(visit).descriptor();
        Draft draft = page.parameter("draft").isEmpty() ? null : drafts.find(page.parameter("draft"));
        if (draft != null && draft.isIssued()) {
            visit.goTo("review/" + draft.id());
            return;
        }
        Draft filled = draft != null && draft.origin().way() == DraftOrigin.Way.FORM ? draft : null;
        List<Finding> findings = filled == null ? List.of() : filled.findings(page.locale());
        LocalDate today = settings.today(format);
        String repeated = page.parameter("repeat");
        Map<String, String> start = filled != null
                ? Map.of()
                : repeated.isEmpty() ? settings.ledger().usualValues(format) : valuesToRepeat(format, repeated);
        List<FormField> entries = format.singleFields().stream()
                .filter(field -> field.validity().covers(today))
                .map(field -> FormField.of(
                        field,
                        format,
                        today,
                        filled == null
                                ? start.get(field.name())
                                : filled.origin().typed().getOrDefault(field.name(), ""),
                        findings,
                        page))
                .toList();
        visit.show(
                "order",
                new View(
                        format,
                        entries,
                        findings.stream()
                                .filter(finding -> entries.stream()
                                        .noneMatch(entry -> entry.findings().contains(finding)))
                                .toList(),
                        draft == null ? "" : draft.pastedRows(),
                        draft != null && draft.origin().typed().containsKey(Drafts.HEADLESS),
                        start.isEmpty() ? "" : page.say(repeated.isEmpty() ? "order.usual" : "order.repeated")));
    }

    /** What names one order or its days is left blank. */
    private Map<String, String> valuesToRepeat(Descriptor format, String id) throws IOException {
        Register.Line order = settings.ledger()
                .order(id.matches("\\d{1,18}") ? Long.parseLong(id) : 0)
                .filter(line -> line.order().entry().format().equals(format.id())
                        && line.order().cancels() == null)
                .orElseThrow(Problem::notFound);
        Map<String, String> values = new HashMap<>(order.fields());
        values.remove(requireNonNull(format.numbering()).number());
        Stream.ofNullable(format.terms().sameness())
                .map(OrderTerms.Sameness::reference)
                .forEach(values::remove);
        format.singleFields().stream()
                .filter(field -> field.type().kind().isTemporal())
                .map(Field::name)
                .forEach(values::remove);
        return values;
    }

    private void template(Visit visit) throws IOException {
        Format<?> format = kind(visit);
        visit.download(
                format.id() + ".xlsx",
                new ByteArrayInputStream(
                        Template.of(format, visit.page().locale()).xlsx()));
    }

    private void form(Visit visit, Posted form) throws IOException {
        Format<?> format = kind(visit);
        Draft draft = drafts.ofForm(format, form);
        boolean wrongField = draft.state(visit.page().locale()).result().findings().stream()
                .anyMatch(finding -> finding.isError() && finding.field() != null);
        visit.goTo(wrongField ? Drafts.pageOf(format) + "?draft=" + draft.id() : "review/" + draft.id());
    }

    private void table(Visit visit, Posted form) throws IOException {
        if (form.files().size() != 1) {
            throw Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, "upload.one");
        }
        visit.goTo("review/"
                + drafts.ofFile(kind(visit), form.files().get(0), form).id());
    }

    private void rows(Visit visit, Posted form) throws IOException {
        visit.goTo("review/" + drafts.ofPastedRows(kind(visit), form).id());
    }

    private Format<?> kind(Visit visit) {
        return settings.kind(visit.part("format"));
    }
}
