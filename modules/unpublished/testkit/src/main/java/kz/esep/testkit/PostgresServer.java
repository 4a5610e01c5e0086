package kz.esep.testkit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.support.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * A real PostgreSQL on the loopback address, with data of its own, that trusts every login. It is the build on the PATH,
 * or else Debian's. Without one the test is skipped, except in CI.
 */
public final class PostgresServer implements Closeable {
    private static final Path DEBIANS = Path.of("/usr/lib/postgresql");
    private static final String NOBODY = "65534";
    private static @Nullable PostgresServer shared;

    private final Path programs = programs();
    private final Path data = Files.createTempDirectory("esep-postgres");
    private final boolean asRoot = System.getProperty("user.name").equals("root");
    private final AtomicInteger databases = new AtomicInteger();
    private final Map<String, Path> temporary = new HashMap<>();
    private final int port;
    private boolean staffed;

    /** Makes and starts a server. A durable one waits for the disk and has the usual cache, as a firm's does. */
    public PostgresServer(boolean durable) throws IOException {
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        if (asRoot) {
            Files.setAttribute(data, "unix:uid", Integer.valueOf(NOBODY));
        }
        run("initdb", "--auth=trust", "--username=postgres", "--encoding=UTF8", "--locale=C.UTF-8", "--no-sync");
        Files.write(
                data.resolve("postgresql.conf"),
                List.of(
                        "port = " + port,
                        "listen_addresses = '127.0.0.1'",
                        "unix_socket_directories = ''",
                        "fsync = " + durable,
                        "shared_buffers = " + (durable ? "128MB" : "16MB")),
                StandardOpenOption.APPEND);
        start();
    }

    /** Returns the one server of this process, which ends with it. */
    public static synchronized PostgresServer shared() throws IOException {
        if (shared == null) {
            var server = new PostgresServer(false);
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            shared = server;
        }
        return shared;
    }

    /** Connects as a user's own program would, with the login of the URL. */
    public static Connection connect(String url) throws SQLException {
        return DriverManager.getConnection(
                url.replaceFirst("postgresql://(.*)@(.*)", "jdbc:postgresql://$2?user=$1&currentSchema=esep"));
    }

    /** Runs statements with the login of the URL. */
    public static void execute(String url, String sql) throws SQLException {
        try (Connection connection = connect(url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Returns a URL with another login. */
    public static String as(String login, String url) {
        return url.replaceFirst("//.*@", "//" + login + "@");
    }

    /**
     * Makes the logins of a firm, once a ledger of this server has made the roles: clerk1 to clerk8, approver1, approver2,
     * auditor, manager, who is both clerk and approver, and stranger, who has no role.
     */
    public synchronized void addStaff() throws SQLException {
        if (!staffed) {
            execute(
                    url("postgres"),
                    IntStream.rangeClosed(1, 8)
                                    .mapToObj(i -> "CREATE USER clerk" + i + " IN ROLE esep_clerk;")
                                    .collect(joining())
                            + "CREATE USER approver1 IN ROLE esep_approver; CREATE USER approver2 IN ROLE esep_approver;"
                            + "CREATE USER auditor IN ROLE esep_auditor; CREATE USER manager IN ROLE esep_clerk, esep_approver; CREATE USER stranger");
            staffed = true;
        }
    }

    /** Returns the URL of a new, empty database, for the administrator. */
    public String newDatabase() throws SQLException {
        return copyOf("template1");
    }

    /**
     * Returns the URL of a new copy of the database with a URL. It lasts as long as the test's folder, since hundreds of
     * them would be gigabytes.
     */
    public synchronized String copyOf(String template, Path folder) throws SQLException {
        for (String ended : List.copyOf(temporary.keySet())) {
            if (Files.notExists(requireNonNull(temporary.get(ended)))) {
                execute(url("postgres"), "DROP DATABASE " + nameIn(ended) + " WITH (FORCE)");
                temporary.remove(ended);
            }
        }
        String url = copyOf(nameIn(template));
        temporary.put(url, folder);
        return url;
    }

    private String copyOf(String template) throws SQLException {
        String name = "test" + databases.incrementAndGet();
        execute(url("postgres"), "CREATE DATABASE " + name + " TEMPLATE " + template);
        return url(name);
    }

    /** Has the server ask one login for its password. */
    public synchronized void demandPassword(String login) throws IOException, SQLException {
        Path rules = data.resolve("pg_hba.conf");
        Files.writeString(rules, "host all " + login + " 127.0.0.1/32 scram-sha-256\n" + Files.readString(rules));
        execute(url("postgres"), "SELECT pg_reload_conf(), pg_sleep(0.5)");
    }

    /** Returns the folder of its programs, such as pg_dump. */
    public Path bin() {
        return programs;
    }

    public void start() throws IOException {
        run("pg_ctl", "start", "--wait", "--timeout=120", "--log=" + data.resolve("server.log"));
    }

    /** Stops the server at once, so that its next start is a recovery. */
    public void crash() throws IOException {
        run("pg_ctl", "stop", "--mode=immediate");
    }

    @Override
    public void close() {
        try {
            if (Files.exists(data.resolve("postmaster.pid"))) {
                crash();
            }
            Scratch.delete(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String nameIn(String url) {
        return url.replaceFirst(".*/", "");
    }

    private String url(String database) {
        return "postgresql://postgres@127.0.0.1:" + port + "/" + database;
    }

    /** PostgreSQL refuses to run as root. */
    private void run(String program, String... arguments) throws IOException {
        List<String> asNobody =
                asRoot ? List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups") : List.of();
        try {
            Ran.in(data, asNobody, programs.resolve(program), "--pgdata=" + data, arguments)
                    .expect(0);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }

    private static Path programs() throws IOException {
        Optional<Path> initdb = Ran.onPath("initdb")
                .or(() -> Stream.of(requireNonNullElse(DEBIANS.toFile().list(), new String[0]))
                        .map(version -> DEBIANS.resolve(version).resolve("bin/initdb"))
                        .filter(Files::isExecutable)
                        .max(Comparator.naturalOrder()));
        if (initdb.isEmpty()) {
            Ran.needs("initdb");
        }
        return requireNonNull(initdb.orElseThrow().toRealPath().getParent());
    }
}
