package kz.esep.generator.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kz.esep.core.model.Language;
import kz.esep.core.support.Texts;
import kz.esep.generator.schema.Assumption;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.SchemaModule;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Link;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The whole reference: a Markdown and an HTML file for each page in each language, and the XSDs that they link to. */
public final class Reference {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                if (node instanceof Link link) {
                    attributes.put("href", link.getDestination().replaceFirst("\\.md$", ".html"));
                }
            })
            .build();

    private final Map<String, byte[]> files = new TreeMap<>();
    private final String layout = resource("page.html");

    private Reference() {}

    /** Returns the content of each file by its relative path. */
    public static Map<String, byte[]> of(List<SchemaModule> modules) throws IOException {
        var reference = new Reference();
        List<Document> documents =
                modules.stream().flatMap(module -> module.documents().stream()).toList();
        for (Language language : Language.values()) {
            reference.add("index", index(documents, language));
            reference.add("assumptions", assumptions(documents, language));
            for (SchemaModule module : modules) {
                for (Document document : module.documents()) {
                    reference.add(pageName(document), DocumentPage.of(module, document, language));
                }
            }
        }
        for (SchemaModule module : modules) {
            for (Path file : module.documents().stream()
                    .flatMap(document -> Stream.concat(
                            document.files().stream(),
                            Stream.of(document.example()).filter(Files::isRegularFile)))
                    .toList()) {
                reference.files.put("schemas/" + module.relative(file), Files.readAllBytes(file));
            }
        }
        Stream.of("index.html", "style.css")
                .forEach(name -> reference.files.put(name, resource(name).getBytes(UTF_8)));
        return reference.files;
    }

    static String pageName(Document document) {
        String name = document.id().toLowerCase(Locale.ROOT).replace('_', '-');
        return name.matches("index|assumptions") ? name + "-format" : name;
    }

    private void add(String name, ReferencePage page) {
        String markdown = page.toString();
        String body = RENDERER.render(PARSER.parse(markdown));
        String html = layout.replace("{{lang}}", page.language().tag())
                .replace("{{page}}", name)
                .replace("{{reference}}", page.word("reference"))
                .replace("{{assumptions}}", page.word("assumptions"))
                .replace("{{title}}", body.substring("<h1>".length(), body.indexOf("</h1>")))
                .replace("{{body}}", body);
        files.put(page.language().tag() + "/" + name + ".md", markdown.getBytes(UTF_8));
        files.put(page.language().tag() + "/" + name + ".html", html.getBytes(UTF_8));
    }

    private static String resource(String name) {
        return Texts.ofResource(Reference.class.getResourceAsStream(name));
    }

    private static ReferencePage index(List<Document> documents, Language language) {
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

    private static ReferencePage assumptions(List<Document> documents, Language language) {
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
                        uses.keySet().stream().map(Reference::link).collect(joining(", ")),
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
        return ReferencePage.link(document.id(), pageName(document) + ".md");
    }
}
