package kz.esep.desk.internal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import kz.esep.desk.internal.web.Addresses;
import kz.esep.desk.internal.web.DeskMessages;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Visit;
import kz.esep.desk.internal.work.Job;
import kz.esep.desk.internal.work.Jobs;
import kz.esep.desk.internal.work.Progress;
import kz.esep.desk.internal.work.Unfinished;

/** Runs changes on the worker. Each leads to a day's page, which waits for it and shows its receipt. */
public final class Receipts {
    private static final String PARAMETER = "change";
    private static final int KEPT = 20;

    private final Map<String, Job<Receipt>> latest = new LinkedHashMap<>();
    private final Set<String> failed = ConcurrentHashMap.newKeySet();
    private final Jobs jobs;

    public Receipts(Jobs jobs) {
        this.jobs = jobs;
    }

    /** Returns the receipt that a page's address asks for, or throws {@link Unfinished}. */
    public Receipt askedBy(Page page) throws IOException {
        Job<Receipt> job;
        synchronized (latest) {
            job = latest.get(page.parameter(PARAMETER));
        }
        return job == null ? Receipt.NONE : job.result();
    }

    void start(Visit visit, LocalDate shown, Jobs.Work<Receipt> change) {
        startOnce(visit, shown, UUID.randomUUID().toString(), change);
    }

    /** The second press of a double click has the name of the first, and only shows what that one did. */
    void startOnce(Visit visit, LocalDate shown, String name, Jobs.Work<Receipt> change) {
        String key = UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString();
        synchronized (latest) {
            if (!latest.containsKey(key) || failed.remove(key)) {
                latest.put(key, jobs.start(progress -> attempt(key, change, progress)));
            }
            if (latest.size() > KEPT) {
                String eldest = latest.keySet().iterator().next();
                latest.remove(eldest);
                failed.remove(eldest);
            }
        }
        visit.goTo(Addresses.of(shown), Map.of(PARAMETER, key));
    }

    private Receipt attempt(String key, Jobs.Work<Receipt> change, Progress progress) {
        try {
            return change.run(progress);
        } catch (IOException failure) {
            failed.add(key);
            return Receipt.refusal(DeskMessages.of("change.failed", DeskMessages.of(failure)));
        }
    }
}
