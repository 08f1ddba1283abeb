package dev.npi.cli.workbench;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Keeps out other users of the machine, who lack the key, and other pages in the browser, which have another origin. */
final class Guard {
    /** Every reply has these. */
    static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private static final int KEY_BYTES = 16;

    private final int port;
    private final String key;

    Guard(int port) {
        this.port = port;
        byte[] bytes = new byte[KEY_BYTES];
        new SecureRandom().nextBytes(bytes);
        key = HexFormat.of().formatHex(bytes);
    }

    /** The key is the fragment, which a browser tells to no server. A cookie would go to every port of the machine. */
    String address() {
        return "http://127.0.0.1:" + port + "/#" + key;
    }

    /** Another site can make its own name lead here, but the browser then sends that name. */
    void checkSender(Headers request) {
        List<String> host = request.getOrDefault("Host", List.of());
        if (!host.equals(List.of("127.0.0.1:" + port)) && !host.equals(List.of("localhost:" + port))) {
            throw new Rejection(HTTP_FORBIDDEN, "This is not the workbench's address. Open the one that it printed.");
        }
        if (!request.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host.get(0))::equals)) {
            throw new Rejection(HTTP_FORBIDDEN, "Only the workbench's own page may use it.");
        }
    }

    void checkKey(Headers request) {
        String given = String.valueOf(request.getFirst("Authorization"));
        if (!MessageDigest.isEqual(("Bearer " + key).getBytes(UTF_8), given.getBytes(UTF_8))) {
            throw new Rejection(
                    HTTP_UNAUTHORIZED,
                    "This page lacks the workbench's key. Open the whole address that it printed, or start it again.");
        }
    }
}
