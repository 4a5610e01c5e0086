package kz.esep.desk.internal.reports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Language;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.work.Progress;
import kz.esep.export.support.Display;
import kz.esep.export.support.ShownTable;
import kz.esep.reconcile.Comparison;
import kz.esep.reconcile.Reconciler;
import kz.esep.reconcile.Reconciliation;

/** Finds and reconciles the pairs among the readable files. */
public final class Pairs {
    /** Two files, named in the order of their comparison where their formats tell it. The format is that of one. */
    public record Pair(UploadedFile one, UploadedFile other, Descriptor format, Reconciliation outcome) {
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

    private final Map<Key, Pair> known = new HashMap<>();

    /** Only the worker calls this. */
    List<Pair> among(List<Verdict> verdicts, Language language, Progress progress) {
        Set<UploadedFile> present = verdicts.stream().map(Verdict::file).collect(toSet());
        known.keySet().removeIf(key -> !present.contains(key.one()) || !present.contains(key.other()));
        List<Pair> ofReports = new ArrayList<>();
        List<Pair> ofOrders = new ArrayList<>();
        for (int i = 0; i < verdicts.size(); i++) {
            Verdict one = verdicts.get(i);
            for (Verdict other : verdicts.subList(i + 1, verdicts.size())) {
                if (mayPair(one, other)) {
                    progress.start(one.file().name() + " + " + other.file().name(), 0);
                    (isOrder(one) ? ofOrders : ofReports)
                            .add(known.computeIfAbsent(
                                    new Key(one.file(), other.file(), language),
                                    key -> reconcile(key, requireNonNull(one.format()))));
                }
            }
        }
        return Stream.concat(ofReports.stream(), closest(ofOrders))
                .sorted(Comparator.comparing(pair -> pair.outcome().agrees()))
                .toList();
    }

    private static boolean mayPair(Verdict one, Verdict other) {
        if (one.contents() == null
                || other.contents() == null
                || !Reconciler.pairs(requireNonNull(one.format()), requireNonNull(other.format()))) {
            return false;
        }
        Set<LocalDate> days = one.contents().days();
        Set<LocalDate> otherDays = other.contents().days();
        return isOrder(one) || days.isEmpty() || otherDays.isEmpty() || !Collections.disjoint(days, otherDays);
    }

    private static boolean isOrder(Verdict verdict) {
        return requireNonNull(verdict.format()).direction() == Direction.OUTBOUND;
    }

    /** An order has one counterpart: of those that are left, the one that differs least. */
    private static Stream<Pair> closest(List<Pair> candidates) {
        Set<UploadedFile> taken = new HashSet<>();
        List<Pair> chosen = new ArrayList<>();
        candidates.stream()
                .filter(pair -> pair.outcome().comparison().isPresent())
                .sorted(Comparator.comparingInt(pair ->
                        pair.outcome().comparison().orElseThrow().differences().size()))
                .forEachOrdered(pair -> {
                    if (!taken.contains(pair.one()) && !taken.contains(pair.other())) {
                        taken.addAll(List.of(pair.one(), pair.other()));
                        chosen.add(pair);
                    }
                });
        return chosen.stream();
    }

    private static Pair reconcile(Key key, Descriptor format) {
        Reconciliation outcome;
        try {
            outcome = Reconciler.create()
                    .withLocale(Locale.forLanguageTag(key.language().tag()))
                    .reconcile(key.one().input(), key.other().input());
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            outcome = new Reconciliation(
                    List.of(),
                    List.of(),
                    Optional.of(UploadedFile.unreadable(failure, key.language())),
                    Optional.empty());
        }
        return new Pair(key.one(), key.other(), format, outcome);
    }
}
