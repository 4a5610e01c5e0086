package kz.esep.orders.internal;

import java.nio.file.Path;
import java.util.Map;

/** Where each system keeps a user's application data. */
public final class DataFolder {
    private DataFolder() {}

    public static Path of(Map<String, String> environment, String system, String userHome) {
        String xdg = environment.getOrDefault("XDG_DATA_HOME", "");
        if (!xdg.isEmpty() && Path.of(xdg).isAbsolute()) {
            return Path.of(xdg);
        }
        if (system.startsWith("Windows")) {
            return Path.of(environment.getOrDefault("LOCALAPPDATA", userHome));
        }
        String home = environment.getOrDefault("HOME", "");
        return Path.of(
                home.isEmpty() ? userHome : home,
                system.startsWith("Mac") ? "Library/Application Support" : ".local/share");
    }
}
