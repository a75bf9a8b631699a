package org.fsig.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.InvalidPathException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.automata.BudgetException;
import org.fsig.base.InputException;
import org.fsig.base.Json;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.base.SourceException;
import org.fsig.rules.check.Finding;
import org.fsig.tools.explain.JsonReport;
import org.jspecify.annotations.Nullable;

/**
 * Serves the page and the API on the loopback address. Every path starts with a random token, which keeps out the other
 * users of the machine, and requests from other sites are refused.
 */
public final class Server implements AutoCloseable {
    private static final int MAX_REQUEST_SIZE = 2 << 20;
    private static final int TOKEN_BYTES = 16;
    private static final int OK = 200;
    private static final String API = "/api/";
    private static final String JSON = "application/json";
    private static final String BYTE_ORDER_MARK = "\ufeff";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    private final String token;
    private final Api api;
    private final HttpServer http;
    private final ExecutorService workers;

    /** Starts to listen. Port 0 takes any that is free. */
    public Server(Api api, int port) throws IOException {
        // A client that stalls gives up its thread, and a small answer is not held back.
        System.setProperty("sun.net.httpserver.maxReqTime", "60");
        System.setProperty("sun.net.httpserver.nodelay", "true");
        this.api = api;
        byte[] secret = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
        http = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        workers = Executors.newCachedThreadPool();
        http.setExecutor(workers);
        http.createContext("/", this::handle);
        http.start();
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + http.getAddress().getPort() + "/" + token + "/");
    }

    @Override
    public void close() {
        http.stop(0);
        workers.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = replyTo(exchange);
            // Closing a connection with unread bytes would reset it, and lose the answer.
            exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
            Headers headers = exchange.getResponseHeaders();
            headers.set("Referrer-Policy", "no-referrer");
            headers.set("Content-Type", reply.type() + "; charset=utf-8");
            headers.set(
                    "Content-Security-Policy",
                    "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cache-Control", "no-store");
            boolean head = exchange.getRequestMethod().equals("HEAD");
            exchange.sendResponseHeaders(reply.status(), head ? -1 : reply.body().length);
            if (!head) {
                exchange.getResponseBody().write(reply.body());
            }
        }
    }

    private Reply replyTo(HttpExchange exchange) throws IOException {
        try {
            checkSender(exchange.getRequestHeaders());
            String path = afterToken(String.valueOf(exchange.getRequestURI().getPath()));
            if (path.isEmpty()) {
                exchange.getResponseHeaders().set("Location", token + "/");
                throw new HttpError(HttpError.MOVED, "the address ends with a slash");
            }
            List<String> methods = path.startsWith(API) ? List.of("POST") : List.of("GET", "HEAD");
            if (!methods.contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
                throw new HttpError(HttpError.WRONG_METHOD, "this address takes " + methods.get(0));
            }
            return path.startsWith(API)
                    ? Reply.of(OK, api.answer(path.substring(API.length()), read(exchange)))
                    : page(path);
        } catch (HttpError e) {
            return Reply.error(e.status, e.getMessage(), List.of());
        } catch (SourceException e) {
            return Reply.error(HttpError.BAD_REQUEST, e.getMessage(), Finding.of(e, new Place("")));
        } catch (InputException | InvalidPathException e) {
            return Reply.error(HttpError.BAD_REQUEST, e.getMessage(), List.of());
        } catch (BudgetException | LimitException e) {
            return Reply.error(HttpError.LIMIT_REACHED, e.getMessage(), List.of());
        } catch (OutOfMemoryError | StackOverflowError e) {
            return Reply.error(HttpError.LIMIT_REACHED, "this is too large, or is nested too deeply", List.of());
        } catch (RuntimeException e) {
            return Reply.error(HttpError.INTERNAL_ERROR, "internal error: " + e + "; please report it", List.of());
        }
    }

    private String afterToken(String path) {
        String start = path.substring(0, Math.min(path.length(), token.length() + 1));
        if (!MessageDigest.isEqual(start.getBytes(UTF_8), ("/" + token).getBytes(UTF_8))) {
            throw new HttpError(
                    HttpError.FORBIDDEN,
                    "open the address that 'fsig serve' printed; each run has its own, and unsaved edits are kept");
        }
        return path.substring(start.length());
    }

    /** Checking the Host header stops DNS rebinding, and checking the Origin stops cross-site requests. */
    private static void checkSender(Headers headers) {
        String host = headers.getFirst("Host");
        String origin = headers.getFirst("Origin");
        if (host == null || !host.matches("(127\\.0\\.0\\.1|localhost)(:[0-9]+)?")) {
            throw new HttpError(HttpError.FORBIDDEN, "the host must be 127.0.0.1 or localhost");
        }
        if (origin != null && !origin.equals("http://" + host)) {
            throw new HttpError(HttpError.FORBIDDEN, "requests from other sites are refused");
        }
    }

    private static Request read(HttpExchange exchange) throws IOException {
        if (!String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"))
                .toLowerCase(Locale.ROOT)
                .startsWith(JSON)) {
            throw new HttpError(HttpError.WRONG_TYPE, "the Content-Type must be " + JSON);
        }
        byte[] body = exchange.getRequestBody().readNBytes(MAX_REQUEST_SIZE + 1);
        if (body.length > MAX_REQUEST_SIZE) {
            throw new HttpError(HttpError.TOO_LARGE, "a request may have at most " + MAX_REQUEST_SIZE + " bytes");
        }
        try {
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString();
            return Request.parse(text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text);
        } catch (CharacterCodingException e) {
            throw new HttpError(HttpError.BAD_REQUEST, "the request must be in UTF-8");
        }
    }

    private static Reply page(String path) throws IOException {
        Matcher name = Pattern.compile("/([a-z]+\\.(html|css|js))").matcher(path.equals("/") ? "/index.html" : path);
        try (InputStream file = name.matches() ? Server.class.getResourceAsStream(name.group(1)) : null) {
            if (file == null) {
                throw new HttpError(HttpError.NOT_FOUND, "there is no such page");
            }
            return new Reply(OK, Objects.requireNonNull(TYPES.get(name.group(2))), file.readAllBytes());
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Reply(int status, String type, byte[] body) {
        static Reply of(int status, ObjectNode json) {
            return new Reply(status, JSON, (json + "\n").getBytes(UTF_8));
        }

        static Reply error(int status, @Nullable String message, List<Finding> findings) {
            return of(
                    status,
                    Json.object()
                            .put("error", message)
                            .putPOJO(
                                    "findings",
                                    findings.stream().map(JsonReport::of).toList()));
        }
    }
}
