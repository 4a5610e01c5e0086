package kz.esep.desk.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;

/**
 * Decides who is let in. The key is the start of every path, and not a cookie, which a browser would also give to any
 * other server on this machine.
 */
public final class Guard {
    public static final String HOST = "127.0.0.1";

    static final String POLICY =
            "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final String base = "/" + secret() + "/";
    private final String token = secret();

    public String base() {
        return base;
    }

    String token() {
        return token;
    }

    static void protect(Context answer) {
        answer.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
    }

    boolean admits(Context request) {
        // A browser leaves out port 80.
        String own = (HOST + ":" + request.req().getLocalPort()).replaceFirst(":80$", "");
        String path = request.path() + "/";
        String origin = request.header("Origin");
        return own.equals(request.header("Host"))
                && (origin == null || origin.equals("http://" + own))
                && same(base, path.substring(0, Math.min(path.length(), base.length())));
    }

    boolean isToken(String given) {
        return same(token, given);
    }

    private static boolean same(String secret, String given) {
        return MessageDigest.isEqual(secret.getBytes(UTF_8), given.getBytes(UTF_8));
    }

    private static String secret() {
        byte[] bytes = new byte[16];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
