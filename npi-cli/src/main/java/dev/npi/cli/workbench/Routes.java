package dev.npi.cli.workbench;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_LENGTH_REQUIRED;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers each request. The page's own files are open to all, and everything under /api/ needs the key. */
final class Routes implements HttpHandler {
    private static final Pattern PAGE_FILE = Pattern.compile("/(?:examples/)?[a-z-]+\\.(html|css|js|svg|csv)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml", "csv", "text/csv");
    private static final int MOST_FORM_BYTES = 16 << 20;

    private final Guard guard;
    private final Uploads uploads;
    private final WorkerProcess worker;
    private final Visits visits;
    private final String greeting;

    Routes(Guard guard, Uploads uploads, WorkerProcess worker, Visits visits, String greeting) {
        this.guard = guard;
        this.uploads = uploads;
        this.worker = worker;
        this.visits = visits;
        this.greeting = greeting;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Guard.HEADERS.forEach(exchange.getResponseHeaders()::set);
            try {
                route(exchange);
            } catch (Rejection e) {
                send(exchange, e.status, String.valueOf(e.getMessage()));
            } catch (IllegalArgumentException e) {
                send(exchange, HTTP_BAD_REQUEST, "The request is malformed.");
            } catch (IOException e) {
                send(exchange, HTTP_INTERNAL_ERROR, "The workbench could not do that: " + e.getMessage() + ".");
            }
        }
    }

    private void route(HttpExchange exchange) throws IOException {
        guard.checkSender(exchange.getRequestHeaders());
        String path = exchange.getRequestURI().getRawPath();
        boolean api = path.startsWith("/api/");
        if (!exchange.getRequestMethod().equals(api ? "POST" : "GET")) {
            throw new Rejection(HTTP_BAD_METHOD, "This address does not take that method.");
        }
        if (api) {
            guard.checkKey(exchange.getRequestHeaders());
            visits.count();
            call(exchange, path, requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
        } else {
            sendPageFile(exchange, path.equals("/") ? "/index.html" : path);
        }
    }

    private void call(HttpExchange exchange, String path, String query) throws IOException {
        String run = Request.field(query, "run");
        switch (path) {
            case "/api/start" -> send(exchange, HTTP_OK, greeting);
            case "/api/upload" -> send(exchange, HTTP_OK, upload(exchange, Request.field(query, "name")));
            case "/api/data" ->
                send(
                        exchange,
                        HTTP_OK,
                        uploads.get(Request.field(query, "file")).path());
            case "/api/run" -> {
                WorkerProcess.Reply reply = worker.ask(run, new Request(query, form(exchange), uploads.all()));
                try {
                    send(exchange, reply.status(), reply.body());
                } finally {
                    Files.deleteIfExists(reply.body());
                }
            }
            case "/api/progress" -> send(exchange, HTTP_OK, String.valueOf(worker.percent(run)));
            case "/api/cancel" -> {
                worker.cancel(run);
                send(exchange, HTTP_OK, "Cancelled.");
            }
            case "/api/quit" -> {
                send(exchange, HTTP_OK, "The workbench has stopped.");
                exchange.close();
                visits.quit();
            }
            default -> throw notFound();
        }
    }

    private String upload(HttpExchange exchange, String name) throws IOException {
        String length = exchange.getRequestHeaders().getFirst("Content-Length");
        if (length == null) {
            throw new Rejection(HTTP_LENGTH_REQUIRED, "An upload must state its length.");
        }
        return uploads.add(name, Long.parseLong(length), exchange.getRequestBody());
    }

    private static String form(HttpExchange exchange) throws IOException {
        byte[] form = exchange.getRequestBody().readNBytes(MOST_FORM_BYTES + 1);
        if (form.length > MOST_FORM_BYTES) {
            throw new Rejection(HTTP_ENTITY_TOO_LARGE, "The options are too long.");
        }
        return new String(form, UTF_8);
    }

    private static void sendPageFile(HttpExchange exchange, String path) throws IOException {
        Matcher file = PAGE_FILE.matcher(path);
        try (InputStream in = file.matches() ? Routes.class.getResourceAsStream(path.substring(1)) : null) {
            if (in == null) {
                throw notFound();
            }
            send(exchange, HTTP_OK, requireNonNull(TYPES.get(file.group(1))), in.readAllBytes());
        }
    }

    private static Rejection notFound() {
        return new Rejection(HTTP_NOT_FOUND, "There is nothing at this address.");
    }

    private static void send(HttpExchange exchange, int status, String text) throws IOException {
        send(exchange, status, "text/plain", text.getBytes(UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        boolean bare = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, bare ? -1 : body.length);
        if (!bare) {
            exchange.getResponseBody().write(body);
        }
    }

    /** What has the user's data in it is never of a type that a browser would show. */
    private static void send(HttpExchange exchange, int status, Path body) throws IOException {
        try (InputStream in = Files.newInputStream(body)) {
            exchange.getResponseHeaders().set("Content-Type", "application/octet-stream");
            exchange.sendResponseHeaders(status, 0);
            in.transferTo(exchange.getResponseBody());
        }
    }
}
