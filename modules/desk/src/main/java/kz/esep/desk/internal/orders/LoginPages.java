package kz.esep.desk.internal.orders;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import kz.esep.core.model.Phrase;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.orders.LedgerException;
import org.jspecify.annotations.Nullable;

/** Asks for the login of a shared ledger, where the server lets none in that is stored. It is not changed afterwards. */
public record LoginPages(OrderSettings settings) {
    /** The refusal is that of the last attempt. */
    public record View(
            String ledger,
            String user,
            String next,
            @Nullable Phrase refusal) {}

    public void addTo(Site site) {
        site.show("login", visit -> {
            String next = visit.page().parameter("next");
            if (isNeeded()) {
                visit.show("login", new View(settings.ledger().toString(), "", next, null));
            } else {
                goOn(visit, next);
            }
        });
        site.change("login", this::logIn);
    }

    private void logIn(Visit visit, Posted form) throws IOException {
        String user = form.field("user").strip();
        try {
            if (isNeeded()) {
                settings.logIn(user, form.field("password"));
            }
            goOn(visit, form.field("next"));
        } catch (LedgerException refused) {
            visit.show(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "login",
                    new View(settings.ledger().toString(), user, form.field("next"), refused.reason()));
        }
    }

    private boolean isNeeded() throws IOException {
        try {
            settings.ledger().access();
            return false;
        } catch (IOException e) {
            if (OrderSettings.needsLogin(e)) {
                return true;
            }
            throw e;
        }
    }

    /** The first page's notice leads through the recovery, where nothing may be left to do. */
    private static void goOn(Visit visit, String next) {
        visit.goTo(next.matches("(orders|ledger|approvals)(/\\w+)?") ? next : "");
    }
}
