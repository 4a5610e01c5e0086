package kz.esep.cli;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import kz.esep.orders.Ledger;

/** What the command finds around it. Tests give it another machine, and so never touch the user's data. */
interface Machine {
    Map<String, String> environment();

    /** Returns the default ledger's file, in the user's data folder. */
    Path userLedger();

    /** Returns the jar that is running, unless the classes come from a folder. */
    Optional<Path> jar();

    /** The real one. */
    final class Real implements Machine {
        @Override
        public Map<String, String> environment() {
            return System.getenv();
        }

        @Override
        public Path userLedger() {
            return Ledger.ofUser().file();
        }

        @Override
        public Optional<Path> jar() {
            try {
                return Optional.of(Path.of(Main.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI()))
                        .filter(Files::isRegularFile);
            } catch (URISyntaxException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
