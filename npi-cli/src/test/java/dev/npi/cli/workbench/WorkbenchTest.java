package dev.npi.cli.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The guards and the failures of a server that each test starts for itself. */
@Timeout(120)
class WorkbenchTest {
    private static final int LIMIT = 10;

    @TempDir
    Path temporary;

    private Workbench workbench;
    private int port;
    private String host;
    private String key;

    private record Reply(int status, String head, String body) {}

    @BeforeEach
    void start() throws IOException {
        workbench = start(0);
        port = workbench.socket().getPort();
        host = "Host: 127.0.0.1:" + port;
        key = "Authorization: Bearer " + URI.create(workbench.address()).getFragment();
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    @Test
    void listensOnLoopbackWithAKeyOfItsOwn() throws IOException {
        assertThat(workbench.socket().getAddress().getHostAddress()).isEqualTo("127.0.0.1");
        assertThat(workbench.address()).matches("http://127\\.0\\.0\\.1:" + port + "/#\\p{XDigit}{32}");
        try (Workbench other = start(0)) {
            assertThat(key).doesNotContain(URI.create(other.address()).getFragment());
        }
        assertThatIllegalArgumentException().isThrownBy(() -> start(port)).withMessageContaining("is in use");
    }

    @Test
    void everyCallNeedsTheKey() {
        call("upload?name=a.csv", "secret");
        for (String name : List.of("start", "upload", "data?file=1", "run?file=1", "progress", "cancel", "quit")) {
            assertThat(send("POST /api/" + name, "", host).status).isEqualTo(401);
            assertThat(send("POST /api/" + name, "", host, key + "0").status).isEqualTo(401);
            assertThat(send("GET /api/" + name, "", host, key).status).isEqualTo(405);
        }
        assertThat(call("data?file=1", "").body).isEqualTo("secret");
        assertThat(call("start", "").body).isEqualTo("hello");
    }

    @Test
    void refusesOtherHostsAndOrigins() {
        for (String request : List.of("GET /", "POST /api/start")) {
            assertThat(send(request, "", key).status).isEqualTo(403);
            for (String other : List.of("site.invalid:" + port, "127.0.0.1", "localhost.site.invalid:" + port)) {
                assertThat(send(request, "", "Host: " + other, key).status).isEqualTo(403);
            }
            for (String other : List.of("http://site.invalid", "null", "http://127.0.0.1:" + (port + 1))) {
                assertThat(send(request, "", host, key, "Origin: " + other).status)
                        .isEqualTo(403);
            }
            assertThat(send(request, "", host, key, "Origin: http://127.0.0.1:" + port).status)
                    .isEqualTo(200);
            assertThat(send(request, "", "Host: localhost:" + port, key).status).isEqualTo(200);
        }
    }

    @Test
    void servesOnlyThePageUnderAStrictPolicy() {
        Reply page = send("GET /", "", host);
        assertThat(page.body).contains("<title>NPI workbench").doesNotContain("//");
        assertThat(page.head)
                .contains("default-src 'none'; script-src 'self';", "frame-ancestors 'none'", "nosniff", "no-store")
                .doesNotContain("unsafe")
                .doesNotContainIgnoringCase("access-control");
        for (String path : List.of("/../version.txt", "/%2e%2e/version.txt", "/Guard.class", "/examples/", "/no.js")) {
            assertThat(send("GET " + path, "", host).status).as(path).isEqualTo(404);
        }
    }

    @Test
    void itsExamplesAreTheProjects() throws IOException {
        List<String> offered = send("GET /", "", host)
                .body
                .lines()
                .filter(line -> line.contains(".csv\">"))
                .map(line -> line.replaceFirst(".*value=\"(.*)\".*", "$1"))
                .toList();
        assertThat(offered)
                .isNotEmpty()
                .allSatisfy(name -> assertThat(send("GET /examples/" + name, "", host).body)
                        .isEqualTo(Files.readString(Path.of(System.getProperty("npi.root"), "examples", name))));
    }

    @Test
    void takesNoPathFromARequest() throws IOException {
        Path outside = Files.writeString(temporary.resolve("outside.csv"), "mine");
        assertThat(call("data?file=" + outside.toUri().getRawPath(), "").status).isEqualTo(404);
        assertThat(call("upload?name=../outside.csv", "theirs").body).isEqualTo("1");
        assertThat(outside).hasContent("mine");
        assertThat(stored()).hasSize(2).containsOnlyOnce(outside);
    }

    @Test
    void keepsUploadsWithinItsLimit() throws IOException {
        Reply large = call("upload?name=a.csv", "x".repeat(LIMIT + 1));
        assertThat(large.status).isEqualTo(413);
        assertThat(large.body).contains("over the limit");
        assertThat(stored()).isEmpty();
        List.of("first", "other", "third").forEach(content -> call("upload?name=a.csv", content));
        assertThat(call("data?file=1", "").body).contains("Choose it again");
        assertThat(call("data?file=2", "").body).isEqualTo("other");
        assertThat(stored()).hasSize(2);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void uploadsArePrivateAndGoWhenItQuits() throws Exception {
        call("upload?name=a.csv", "secret");
        Path upload = stored().get(0);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(upload)))
                .isEqualTo("rw-------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(upload.getParent())))
                .isEqualTo("rwx------");
        assertThat(call("quit", "").status).isEqualTo(200);
        workbench.awaitEnd(Duration.ofDays(1));
        workbench.close();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aWorkerWhoseServerWasKilledRemovesTheUploads() throws Exception {
        call("upload?name=a.csv", "secret");
        List<String> command = new ArrayList<>(ScriptedWorker.COMMAND);
        command.add(stored().get(0).getParent().toString());
        Process worker = new ProcessBuilder(command).start();
        worker.getOutputStream().close();
        worker.waitFor();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void outlivesARefusalACrashAndACancelledRun() throws Exception {
        call("upload?name=folder/%C3%A4.csv", " cells ");
        assertThat(call("run?run=a&do=refuse", ""))
                .extracting(Reply::status, Reply::body)
                .containsExactly(422, "No.");
        assertThat(call("run?run=b&do=throw", "").body).contains("The run failed", "a bug");
        assertThat(call("run?run=c&do=crash", "").body).contains("The run crashed");

        var hung = CompletableFuture.supplyAsync(() -> call("run?run=d&do=hang", ""));
        while (!call("progress?run=d", "").body.equals("42")) {
            Thread.sleep(50);
        }
        call("cancel?run=e", "");
        assertThat(call("progress?run=d", "").body).as("another's cancel").isEqualTo("42");
        call("cancel?run=d", "");
        assertThat(hung.get().status).isEqualTo(409);
        assertThat(call("run?run=e", "").status).as("cancelled before its turn").isEqualTo(409);

        assertThat(call("run?run=f&file=1", "at=1%2C2&unknown=").body).isEqualTo("ä.csv cells [at=1,2, unknown=]");
    }

    private Workbench start(int wanted) throws IOException {
        return new Workbench(
                new Workbench.Setup(wanted, temporary, LIMIT, Optional.empty(), ScriptedWorker.COMMAND, "hello"));
    }

    private List<Path> stored() throws IOException {
        try (Stream<Path> all = Files.walk(temporary)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    private Reply call(String name, String body) {
        return send("POST /api/" + name, body, host, key);
    }

    /** Java's own clients let nobody choose the Host. */
    private Reply send(String request, String body, String... headers) {
        try (var socket = new Socket(workbench.socket().getAddress(), port)) {
            String head =
                    request + " HTTP/1.0\r\n" + String.join("\r\n", headers) + "\r\nContent-Length: " + body.length();
            socket.getOutputStream().write((head + "\r\n\r\n" + body).getBytes(UTF_8));
            String[] reply = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Reply(Integer.parseInt(reply[0].split(" ", 3)[1]), reply[0], reply[1]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
