package kz.esep.reconcile;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kz.esep.core.Input;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.kase.clearing.MarginCall;
import kz.esep.kase.clearing.MrcReport;
import kz.esep.kase.clearing.TntReport;

/**
 * What one report asks of a member on its day: the nets of a TNT, or the margin calls of an MRC.
 *
 * @param day the report's date
 * @param session a TNT's settlement session, or 0
 * @param preliminary whether the session's final report replaces this one
 * @param certain false if the report has a block or code that is unknown, or a net that is not its claim less its obligation
 * @param lines the amounts that are not zero, margin calls and obligations first
 * @deprecated Use {@link ReportDues}, or the day of an archive, which knows which reports stand.
 */
@Deprecated
public record Dues(LocalDate day, int session, boolean preliminary, boolean certain, List<Dues.Line> lines) {
    /** What is to be done with an amount. */
    public enum Kind {
        /** Collateral is to be added. */
        MARGIN_CALL,
        /** Cash is to be paid. */
        PAY,
        /** Securities are to be delivered. */
        DELIVER,
        /** Cash or securities will arrive. */
        RECEIVE
    }

    /**
     * One amount.
     *
     * @param unit the currency, the security's code and ISIN, or the title of a margin call's field
     */
    public record Line(Kind kind, String firm, String account, String unit, BigDecimal amount) {}

    /** Copies the lines. */
    public Dues {
        lines = lines.stream().sorted(Comparator.comparing(Line::kind)).toList();
    }

    /** Tells whether the documents of a format have dues. */
    public static boolean areIn(Descriptor format) {
        return TntKind.of(format.id()).isPresent() || format.id().equals(KaseClearing.MRC.id());
    }

    /** Returns a document's dues, or nothing if it has an error or is of another format. */
    public static Optional<Dues> of(Input report, Locale locale) throws IOException {
        Language language = Language.of(locale);
        try (ReconcileInput input = ReconcileInput.of(report, locale)) {
            Optional<TntKind> tnt = TntKind.of(input.id());
            Optional<LocalDateTime> made = tnt.isPresent()
                    ? input.read(tnt.get().format()).map(TntReport::getTradeDate)
                    : input.is(KaseClearing.MRC)
                            ? input.read(KaseClearing.MRC).map(MrcReport::getTradeDate)
                            : Optional.empty();
            if (made.isEmpty()) {
                return Optional.empty();
            }
            return DuesReader.read(input, language)
                    .map(found -> new Dues(
                            made.get().toLocalDate(),
                            tnt.map(TntKind::session).orElse(0),
                            tnt.filter(kind -> !kind.isFinal()).isPresent(),
                            found.doubts().isEmpty(),
                            found.dues().stream()
                                    .map(due -> line(due, language))
                                    .toList()));
        }
    }

    private static Line line(Due due, Language language) {
        if (due.section() == Due.Section.MARGIN_CALL) {
            Field call = GeneratedFields.of(KaseClearing.MRC, MarginCall.class, MarginCall.Fields.AMOUNT);
            return new Line(
                    Kind.MARGIN_CALL, due.firm(), due.account(), call.title().in(language), due.amount());
        }
        return new Line(
                Kind.valueOf(due.action().name()),
                due.firm(),
                due.account() + " / " + due.subAccount(),
                due.unit(),
                due.amount());
    }
}
