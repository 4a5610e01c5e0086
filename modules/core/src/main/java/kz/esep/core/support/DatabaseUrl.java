package kz.esep.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URL;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL database, named as for psql. What the URL leaves out comes from psql's environment variables. */
public final class DatabaseUrl {
    private static final Pattern SCHEME = Pattern.compile(
            "(?is)(jdbc:)?[a-z][a-z0-9+]+:/.*|(.*\\s)?(host|dbname|password)\\s*=.*|[^/\\\\:]{2,}:[^\\\\]*@.*");
    private static final Pattern URL = Pattern.compile(
            "(?i)postgres(?:ql)?://(?:(?<user>[^:@/?]*)(?::(?<password>[^@/?]*))?@)?(?<host>\\[[0-9a-f:.]+]|[^:@/?\\[]*)"
                    + "(?::(?<port>\\d{1,5}))?(?:/(?<dbname>[^?@/]*))?(?:\\?(?<options>.*))?");
    private static final Map<String, String> VARIABLES = Map.of(
            "user",
            "PGUSER",
            "password",
            "PGPASSWORD",
            "host",
            "PGHOST",
            "port",
            "PGPORT",
            "dbname",
            "PGDATABASE",
            "sslmode",
            "PGSSLMODE",
            "sslrootcert",
            "PGSSLROOTCERT",
            "sslcert",
            "PGSSLCERT",
            "sslkey",
            "PGSSLKEY");

    private final Map<String, String> parts;

    private DatabaseUrl(Map<String, String> parts) {
        this.parts = parts;
    }

    /** Tells a URL of any kind, or psql's other ways to name a server, from a file's name, so that a mistyped one never becomes a file. */
    public static boolean isMeant(String location) {
        return SCHEME.matcher(location).matches();
    }

    /** Returns nothing for a text that is no such URL, or has an option that would be ignored. It may hold a password. */
    public static Optional<DatabaseUrl> parse(String text, Map<String, String> environment) {
        Matcher url = URL.matcher(text);
        if (!url.matches()) {
            return Optional.empty();
        }
        Map<String, String> parts = new HashMap<>();
        VARIABLES.forEach((part, variable) -> put(parts, part, environment.get(variable)));
        try {
            List.of("user", "password", "host", "port", "dbname")
                    .forEach(part -> put(parts, part, decoded(url.group(part))));
            for (String option : requireNonNullElse(url.group("options"), "").split("&", -1)) {
                String[] pair = option.split("=", 2);
                if (pair.length == 2 && VARIABLES.containsKey(pair[0])) {
                    put(parts, pair[0], decoded(pair[1]));
                } else if (!option.isEmpty()) {
                    return Optional.empty();
                }
            }
        } catch (IllegalArgumentException badEscape) {
            return Optional.empty();
        }
        parts.putIfAbsent("user", System.getProperty("user.name"));
        parts.putIfAbsent("dbname", parts.get("user"));
        parts.putIfAbsent("host", "localhost");
        parts.putIfAbsent("port", "5432");
        return Optional.of(new DatabaseUrl(parts));
    }

    /** Returns the URL for the driver, which has no login in it. */
    public String jdbc() {
        return "jdbc:postgresql://" + parts.get("host") + ":" + parts.get("port") + "/"
                + URLEncoder.encode(requireNonNull(parts.get("dbname")), UTF_8);
    }

    /** Returns the login and options. Without a password, the driver reads psql's password file. */
    public Properties properties() {
        var properties = new Properties();
        properties.putAll(parts);
        properties.setProperty("ApplicationName", "Esep");
        properties.setProperty("tcpKeepAlive", "true");
        properties.keySet().removeAll(Set.of("host", "port", "dbname"));
        return properties;
    }

    /** Returns this database under another login. */
    public DatabaseUrl withLogin(String user, String password) {
        Map<String, String> changed = new HashMap<>(parts);
        changed.remove("password");
        put(changed, "user", user);
        put(changed, "password", password);
        return new DatabaseUrl(changed);
    }

    /** Returns the name of the login. */
    public String user() {
        return requireNonNull(parts.get("user"));
    }

    /** Returns the URL that is the same for all logins. */
    public String withoutLogin() {
        return "postgresql://" + address();
    }

    /** Returns the URL without its password and options. */
    @Override
    public String toString() {
        return "postgresql://" + user() + "@" + address();
    }

    private String address() {
        return parts.get("host") + ":" + parts.get("port") + "/" + parts.get("dbname");
    }

    private static @Nullable String decoded(@Nullable String text) {
        return text == null ? null : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }

    private static void put(Map<String, String> parts, String part, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            parts.put(part, value);
        }
    }
}
