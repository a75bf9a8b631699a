package org.fsig.workbench;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.fsig.base.Json;
import org.fsig.base.Place;
import org.fsig.cli.OutsideTool;

/** Headless Chromium, driven through its DevTools protocol with real mouse and key events. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("fsig.test.patience", 120));
    private static final Place PLACE = new Place("chromium");

    private final Process process;
    private final WebSocket socket;
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private long calls;

    Browser(Path profile) throws Exception {
        process = launch(profile);
        try {
            Path announcement = profile.resolve("DevToolsActivePort");
            await(
                    () -> Files.exists(announcement)
                            && Files.readAllLines(announcement).size() > 1,
                    () -> "Chromium did not start");
            URI newPage = URI.create(
                    "http://127.0.0.1:" + Files.readAllLines(announcement).get(0) + "/json/new");
            HttpClient client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            String page = client.send(
                            HttpRequest.newBuilder(newPage)
                                    .PUT(HttpRequest.BodyPublishers.noBody())
                                    .build(),
                            HttpResponse.BodyHandlers.ofString())
                    .body();
            socket = client.newWebSocketBuilder()
                    .buildAsync(
                            URI.create(Json.parse(page, PLACE)
                                    .get("webSocketDebuggerUrl")
                                    .asText()),
                            new Collector())
                    .get();
        } catch (Exception | AssertionError e) {
            process.destroy();
            throw e;
        }
    }

    private static Process launch(Path profile) {
        try {
            // The sandbox cannot start under root, as in a container. No name resolves, so nothing leaves the machine.
            ProcessBuilder chromium = new ProcessBuilder(
                            "chromium",
                            "--headless",
                            "--no-sandbox",
                            "--disable-gpu",
                            "--disable-dev-shm-usage",
                            "--disable-background-networking",
                            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                            "--remote-debugging-port=0",
                            "--user-data-dir=" + profile,
                            "about:blank")
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD);
            chromium.environment().put("TMPDIR", profile.toString());
            return chromium.start();
        } catch (IOException e) {
            return OutsideTool.missing("chromium is not installed, so the page is not tested");
        }
    }

    void open(URI address, int width, int height) throws Exception {
        call(
                "Emulation.setDeviceMetricsOverride",
                Json.object()
                        .put("width", width)
                        .put("height", height)
                        .put("deviceScaleFactor", 1)
                        .put("mobile", false));
        evaluate("document.body.replaceChildren()");
        call("Page.navigate", Json.object().put("url", address.toString()));
    }

    /** The value of a JavaScript expression, as a string. */
    String evaluate(String expression) throws Exception {
        JsonNode result = call(
                        "Runtime.evaluate",
                        Json.object()
                                .put("expression", "String(" + expression + ")")
                                .put("userGesture", true))
                .path("result");
        return result.path("value").asText(result.path("description").asText());
    }

    /** The text of all the elements that match, or the value of those that have one. */
    String text(String selector) throws Exception {
        return evaluate(
                "[...document.querySelectorAll(`" + selector + "`)].map(e => e.value || e.textContent).join(' ')");
    }

    void awaitText(String selector, String part) throws Exception {
        await(
                () -> text(selector).contains(part),
                () -> selector + " lacks '" + part + "': " + text(selector) + "\n" + text("#status"));
    }

    void awaitTrue(String expression) throws Exception {
        await(() -> evaluate(expression).equals("true"), () -> expression + " is " + evaluate(expression));
    }

    void click(String selector) throws Exception {
        String element = "document.querySelector(`" + selector + "`)";
        evaluate(element + ".scrollIntoView({block: 'center'})");
        double x = Double.parseDouble(evaluate(element + ".getBoundingClientRect().x")) + 8;
        double y = Double.parseDouble(evaluate(element + ".getBoundingClientRect().y")) + 8;
        for (String type : List.of("mousePressed", "mouseReleased")) {
            call(
                    "Input.dispatchMouseEvent",
                    Json.object()
                            .put("type", type)
                            .put("x", x)
                            .put("y", y)
                            .put("button", "left")
                            .put("clickCount", 1));
        }
    }

    /** Types over what the field holds. */
    void type(String selector, String text) throws Exception {
        evaluate("[document.querySelector(`" + selector + "`)].map(field => [field.focus(), field.select()])");
        call("Input.insertText", Json.object().put("text", text));
    }

    /** Types at the caret. */
    void insert(String text) throws Exception {
        call("Input.insertText", Json.object().put("text", text));
    }

    /** Presses a key; "s" is pressed with Ctrl. */
    void press(String key) throws Exception {
        int code = Map.of("Tab", 9, "Enter", 13, "ArrowRight", 39, "s", 83).get(key);
        for (String type : List.of("keyDown", "keyUp")) {
            call(
                    "Input.dispatchKeyEvent",
                    Json.object()
                            .put("type", type)
                            .put("key", key)
                            .put("modifiers", key.equals("s") ? 2 : 0)
                            .put("windowsVirtualKeyCode", code)
                            .put("text", key.equals("Enter") ? "\r" : ""));
        }
    }

    /** Chooses an option of a list. */
    void choose(String selector, String value) throws Exception {
        evaluate("[document.querySelector(`" + selector + "`)].map(list => [list.value = `" + value
                + "`, ...['input', 'change'].map(type => list.dispatchEvent(new Event(type)))])");
    }

    /** Leaves a picture of the window in {@code target/screenshots}. */
    void photograph(String name) throws Exception {
        byte[] png = Base64.getDecoder()
                .decode(call("Page.captureScreenshot", Json.object())
                        .get("data")
                        .asText());
        Files.write(Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"), png);
    }

    private JsonNode call(String method, ObjectNode parameters) throws Exception {
        socket.sendText(
                        Json.object()
                                .put("id", ++calls)
                                .put("method", method)
                                .putPOJO("params", parameters)
                                .toString(),
                        true)
                .get();
        while (true) {
            String message = messages.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            assertNotNull(message, "no answer to " + method);
            JsonNode json = Json.parse(message, PLACE);
            if (json.has("id") && json.get("id").asLong() == calls) {
                assertFalse(json.has("error") && !method.equals("Runtime.evaluate"), message);
                return json.path("result");
            }
        }
    }

    private static void await(Callable<Boolean> condition, Callable<String> complaint) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            if (System.nanoTime() > deadline) {
                fail(complaint.call());
            }
            Thread.sleep(25);
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    private final class Collector implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                messages.add(message.toString());
                message.setLength(0);
            }
            return WebSocket.Listener.super.onText(from, part, last);
        }
    }
}
