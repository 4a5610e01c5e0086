package kz.esep.generator.reference;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kz.esep.core.model.Language;
import kz.esep.generator.schema.Assumption;
import kz.esep.generator.schema.Document;

/** The pages about all documents. */
final class OverviewPage {
    private OverviewPage() {}

    static ReferencePage index(List<Document> documents, Language language) {
        var page = new ReferencePage(language);
        return page.heading(1, page.word("reference"))
                .paragraph(page.word("disclaimer") + " "
                        + ReferencePage.link(page.word("assumptions"), "assumptions.md") + ".")
                .table(
                        List.of("document", "title", "direction"),
                        documents.stream()
                                .map(document -> List.of(
                                        link(document),
                                        page.text(document.descriptor().title()),
                                        page.word(document.descriptor()
                                                .direction()
                                                .name())))
                                .toList())
                .paragraph(page.word("legend"));
    }

    static ReferencePage assumptions(List<Document> documents, Language language) {
        Map<String, Map<Document, Assumption>> byId = new TreeMap<>();
        documents.forEach(document -> document.assumptions()
                .forEach(assumption -> byId.computeIfAbsent(assumption.id(), id -> new LinkedHashMap<>())
                        .put(document, assumption)));
        var page = new ReferencePage(language);
        List<List<String>> rows = byId.values().stream()
                .sorted(Comparator.comparing(uses -> !any(uses).first()))
                .map(uses -> List.of(
                        any(uses).id(),
                        page.text(any(uses).text()),
                        uses.keySet().stream().map(OverviewPage::link).collect(joining(", ")),
                        ReferencePage.codes(uses.values().stream()
                                .flatMap(use -> use.fields().stream())
                                .distinct()
                                .toList())))
                .toList();
        return page.heading(1, page.word("assumptions"))
                .paragraph(page.word("assumptions.intro"))
                .table(List.of("id", "assumption", "document", "field"), rows);
    }

    private static Assumption any(Map<Document, Assumption> uses) {
        return uses.values().iterator().next();
    }

    private static String link(Document document) {
        return ReferencePage.link(document.id(), Reference.pageName(document) + ".md");
    }
}
