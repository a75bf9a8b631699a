package org.fsig.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fsig.cli.Main;

/** A run of {@code fsig serve} on a free port. */
final class Served implements AutoCloseable {
    final URI address;
    private final Thread thread;

    Served(Object... options) throws InterruptedException {
        String[] args = Stream.concat(
                        Arrays.asList(options).contains("--port")
                                ? Stream.of("serve")
                                : Stream.of("serve", "--port", 0),
                        Arrays.stream(options))
                .map(String::valueOf)
                .toArray(String[]::new);
        BlockingQueue<String> messages = new LinkedBlockingQueue<>();
        var err = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                messages.add(toString(UTF_8));
            }
        };
        thread = new Thread(() -> Main.run(args, InputStream.nullInputStream(), OutputStream.nullOutputStream(), err));
        thread.start();
        String message = String.valueOf(messages.poll(2, TimeUnit.MINUTES));
        Matcher url = Pattern.compile("http://\\S+").matcher(message);
        assertTrue(url.find(), message);
        address = URI.create(url.group());
    }

    /** The body of the answer to a request. */
    String post(String route, String json) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address.resolve("api/" + route))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    @Override
    public void close() throws InterruptedException {
        thread.interrupt();
        thread.join();
    }
}
