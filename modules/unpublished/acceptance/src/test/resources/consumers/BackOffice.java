package example;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.export.Export;
import kz.esep.export.Target;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import kz.esep.reconcile.Reconciler;

/** Uses every Esep jar in a parallel stream. It takes the examples' folder, that of some tables, and one to work in. */
public final class BackOffice {
    private BackOffice() {}

    public static void main(String[] arguments) throws Exception {
        Path examples = Path.of(arguments[0]);
        Path tables = Path.of(arguments[1]);
        Path work = Path.of(arguments[2]);
        Path cnt = examples.resolve("cnt.xml");

        Map<String, Callable<Object>> jobs = new TreeMap<>();
        jobs.put(
                "read",
                () -> Formats.installed()
                        .read(cnt)
                        .orElseThrow()
                        .as(KaseClearing.CNT)
                        .isPresent());
        jobs.put(
                "form",
                () -> KaseClearing.CLEARING_FUNDS
                        .read(examples.resolve("clearing-funds.pdf"))
                        .isValid());
        jobs.put(
                "reconcile",
                () -> Reconciler.create()
                        .reconcile(cnt, examples.resolve("tnt-ses1-fin.xml"))
                        .agrees());
        jobs.put(
                "refuse",
                () -> KaseClearing.CNT
                                .withLocale(Locale.forLanguageTag("kk"))
                                .validate(Input.of("<a".getBytes()))
                                .findings()
                                .size()
                        == 1);
        for (Target target : Target.values()) {
            jobs.put(
                    target.name(),
                    () -> Export.to(target)
                            .convert(Input.of(cnt), work.resolve("cnt." + target.extension()))
                            .isValid());
        }
        Path json = Files.writeString(
                work.resolve("order.json"),
                "{\"FIRMCODE\": \"ALTYN\", \"CURRENCY\": \"KZT\", \"AMOUNT\": 5, \"ACCOUNTTYPE\": \"DVOWN\", \"TRADER\": \"Әбенов Қайрат\"}");
        for (Path table :
                new Path[] {json, tables.resolve("xml24-excel-97.xls"), tables.resolve("xml24-iso-date-cell.xlsx")}) {
            Path own = work.resolve("for-" + table.getFileName());
            jobs.put(
                    "issue " + table.getFileName(),
                    () -> Issuer.of(Ledger.at(own.resolve("ledger.db")), own)
                                    .actingOn(LocalDate.of(2024, 6, 14))
                                    .create(KaseDerivatives.XML24, table)
                                    .orElseThrow()
                                    .orders()
                                    .size()
                            > 0);
        }

        // The stream starts on the pool, so that not even its first job runs on the main thread.
        var all = new FutureTask<>(
                () -> jobs.entrySet().parallelStream().map(BackOffice::run).toList());
        ForkJoinPool.commonPool().execute(all);
        all.get().forEach(System.out::println);
        System.out.println(
                "json: " + KaseClearing.CNT.read(work.resolve("cnt.json")).isValid());
    }

    private static String run(Map.Entry<String, Callable<Object>> job) {
        try {
            return job.getKey() + ": " + job.getValue().call();
        } catch (Exception e) {
            throw new IllegalStateException(job.getKey(), e);
        }
    }
}
