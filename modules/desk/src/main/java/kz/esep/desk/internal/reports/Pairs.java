package kz.esep.desk.internal.reports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.work.Progress;
import kz.esep.export.support.Display;
import kz.esep.export.support.ShownTable;
import kz.esep.reconcile.Comparison;
import kz.esep.reconcile.ReconciledPair;
import kz.esep.reconcile.Reconciler;
import kz.esep.reconcile.Reconciliation;

/** Shows the pairs among the readable files, and reconciles each only once. */
public final class Pairs {
    /** Two files, named in the order of their comparison where their formats tell it. The format is that of one. */
    public record Pair(UploadedFile one, UploadedFile other, Descriptor format, Reconciliation outcome) {
        Pair(ReconciledPair<Verdict> pair) {
            this(
                    pair.one().file(),
                    pair.other().file(),
                    requireNonNull(pair.one().format()),
                    pair.outcome());
        }

        /** Returns why the two were not compared. */
        public List<String> obstacles() {
            return Stream.of(outcome.refusal().stream(), outcome.first().stream(), outcome.second().stream())
                    .flatMap(all -> all)
                    .filter(Finding::isError)
                    .map(Finding::message)
                    .toList();
        }

        public ShownTable differences(Page page) {
            Comparison compared = outcome.comparison().orElseThrow();
            Display display = page.display();
            boolean positions = compared.kind() != Comparison.Pair.DELIVERY_AND_RECEIPT;
            List<ShownTable.Heading> headings = new ArrayList<>();
            Stream.of("firm", "account", "unit", "field")
                    .skip(positions ? 0 : 3)
                    .forEach(key -> headings.add(new ShownTable.Heading(page.say("heading." + key), false)));
            Stream.of(compared.left(), compared.right(), page.say("heading.difference"))
                    .forEach(title -> headings.add(new ShownTable.Heading(title, true)));
            return new ShownTable(
                    headings,
                    compared.differences().stream()
                            .map(each -> {
                                UnaryOperator<String> shown = text -> each.change() == null
                                        ? spelt(each.field(), text, display)
                                        : display.amount(text);
                                return Stream.of(
                                                each.firm(),
                                                each.account(),
                                                each.security() != null ? each.security() : each.currency(),
                                                each.title(),
                                                shown.apply(each.left()),
                                                shown.apply(each.right()),
                                                each.change() == null
                                                        ? ""
                                                        : display.amount(
                                                                each.change().toPlainString()))
                                        .skip(positions ? 0 : 3)
                                        .map(cell -> requireNonNullElse(cell, ""))
                                        .toList();
                            })
                            .toList());
        }

        private String spelt(String name, String text, Display display) {
            return format.singleFields().stream()
                    .filter(field -> field.name().equals(name))
                    .findFirst()
                    .map(field -> display.value(field, text))
                    .orElse(text);
        }
    }

    private record Key(UploadedFile one, UploadedFile other, Language language) {}

    private final Map<Key, Reconciliation> known = new HashMap<>();

    /** Only the worker calls this. */
    List<Pair> among(List<Verdict> verdicts, Language language, Progress progress) {
        Set<UploadedFile> present = verdicts.stream().map(Verdict::file).collect(toSet());
        known.keySet().removeIf(key -> !present.contains(key.one()) || !present.contains(key.other()));
        List<ReconciledPair<Verdict>> pairs = ReconciledPair.among(
                verdicts.stream().filter(verdict -> verdict.contents() != null).toList(),
                verdict -> requireNonNull(verdict.format()),
                verdict -> requireNonNull(verdict.contents()).days(),
                (one, other) -> {
                    progress.start(one.file().name() + " + " + other.file().name(), 0);
                    return known.computeIfAbsent(new Key(one.file(), other.file(), language), Pairs::reconcile);
                });
        return pairs.stream().map(Pair::new).toList();
    }

    private static Reconciliation reconcile(Key key) {
        try {
            return Reconciler.create()
                    .withLocale(Locale.forLanguageTag(key.language().tag()))
                    .reconcile(key.one().input(), key.other().input());
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            Finding unread = UploadedFile.unreadable(failure, key.language());
            return new Reconciliation(List.of(), List.of(), Optional.of(unread), Optional.empty());
        }
    }
}
