package kz.esep.reconcile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.spi.Refusal;
import kz.esep.kase.clearing.KaseClearing;

/** Reconciles two documents, given in either order. Immutable and thread-safe. Trades are streamed, not held. */
public final class Reconciler {
    private final Locale locale;

    private Reconciler(Locale locale) {
        this.locale = locale;
    }

    /** Returns a reconciler that speaks English. */
    public static Reconciler create() {
        return new Reconciler(Locale.ENGLISH);
    }

    /** Returns this reconciler with titles, notes and findings in the locale's language. */
    public Reconciler withLocale(Locale locale) {
        return new Reconciler(locale);
    }

    /** Tells whether documents of two formats can be a pair. Two that are may still be of different days or firms. */
    public static boolean pairs(Descriptor one, Descriptor other) {
        return one.id().equals(other.id())
                ? one.terms().pair() != null
                : leads(one.id(), other.id()) || leads(other.id(), one.id());
    }

    private static boolean leads(String left, String right) {
        TntKind first = TntKind.of(left).orElse(null);
        TntKind last = TntKind.of(right).orElse(null);
        return last != null
                && (first == null
                        ? left.equals(KaseClearing.CNT.id())
                        : !first.isFinal() && last.isFinal() && first.session() == last.session());
    }

    /** Reconciles two files. */
    public Reconciliation reconcile(Path first, Path second) throws IOException {
        return reconcile(Input.of(first), Input.of(second));
    }

    /** Reconciles two inputs. */
    public Reconciliation reconcile(Input first, Input second) throws IOException {
        try (ReconcileInput one = ReconcileInput.of(first, locale);
                ReconcileInput other = ReconcileInput.of(second, locale)) {
            try {
                Optional<Comparison> comparison =
                        one.isRecognised() && other.isRecognised() ? compare(one, other) : Optional.empty();
                if (comparison.isEmpty()) {
                    one.checkIfUnread();
                    other.checkIfUnread();
                }
                return new Reconciliation(one.findings(), other.findings(), Optional.empty(), comparison);
            } catch (Refusal refusal) {
                Finding reason = refusal.toFinding(Language.of(locale));
                return new Reconciliation(one.findings(), other.findings(), Optional.of(reason), Optional.empty());
            }
        }
    }

    private Optional<Comparison> compare(ReconcileInput one, ReconcileInput other) throws IOException {
        Language language = Language.of(locale);
        Format<?> paired = Formats.installed()
                .find(one.id())
                .filter(format ->
                        other.is(format) && format.descriptor().terms().pair() != null)
                .orElse(null);
        if (paired != null) {
            Optional<Map<String, String>> first = one.fields(paired);
            return other.fields(paired)
                    .flatMap(second -> first.map(
                            order -> new TransferOrders(paired.descriptor(), language).compare(order, second)));
        }
        for (List<ReconcileInput> pair : List.of(List.of(one, other), List.of(other, one))) {
            ReconcileInput left = pair.get(0);
            ReconcileInput right = pair.get(1);
            TntKind first = TntKind.of(left.id()).orElse(null);
            TntKind last = TntKind.of(right.id()).orElse(null);
            if (last != null && left.is(KaseClearing.CNT)) {
                Positions positions = Positions.read(right, last).orElse(null);
                return positions == null ? Optional.empty() : NettedTrades.compare(left, right, positions, language);
            } else if (first != null && last != null && !first.isFinal() && last.isFinal()) {
                Optional<Positions> preliminary = Positions.read(left, first);
                return Positions.read(right, last)
                        .flatMap(later -> preliminary.map(earlier -> {
                            left.checkNothingSkipped();
                            right.checkNothingSkipped();
                            return earlier.compareWithFinal(later, language);
                        }));
            }
        }
        throw ReconcileMessages.mismatch("pair", one.id(), other.id());
    }
}
