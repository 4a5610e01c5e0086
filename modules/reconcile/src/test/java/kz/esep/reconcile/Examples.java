package kz.esep.reconcile;

import kz.esep.testkit.Sample;

/** One firm's documents of 14 June 2024. */
final class Examples {
    static final Sample CNT = Sample.named("cnt.xml");
    static final Sample MRC = Sample.named("mrc.xml");
    static final Sample PRE = Sample.named("tnt-ses1-pre.xml");
    static final Sample FIN = Sample.named("tnt-ses1-fin.xml");
    static final Sample SECOND_FIN = Sample.named("tnt-ses2-fin.xml");
    static final Sample EXTERNAL = Sample.named("CCPSD_DCLIENT_A2024000017.xml");
    static final Sample DELIVERY = EXTERNAL.with("External", "Internal");
    static final Sample RECEIPT = DELIVERY.set("settlement_type", "RECFREE")
            .set("initiator_code", "OTHER")
            .set("account_code", "0040500017")
            .set("sec_account_code", "01")
            .set("keeping_account", "000123")
            .set("sec_keeping_account", "T0001");

    private Examples() {}

    /** Gives every block of a name another, which the schema does not know. */
    static Sample renamed(Sample report, String block) {
        return new Sample(report.name(), report.text().replace("<" + block + " ", "<OTHER "));
    }
}
