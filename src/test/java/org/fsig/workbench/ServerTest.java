package org.fsig.workbench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.Json;
import org.fsig.base.Place;
import org.fsig.cli.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerTest {
    private static final String RULES = "verb: $V ;\r\n";
    private static final String DOGS = "\"<dogs>\"\n\t\"dog\" N\n\"<bark>\"\n\t\"bark\" N\n\t\"bark\" V\n";

    @TempDir
    Path root;

    private Path main;
    private Served served;

    @BeforeEach
    void serve() throws Exception {
        main = Files.writeString(Files.createDirectory(root.resolve("served")).resolve("g.fsig"), RULES);
        served = new Served(main, "--no-model", "--compile-budget", "1e6");
    }

    @AfterEach
    void stop() throws InterruptedException {
        served.close();
    }

    /** By a plain socket, since a client would not send every Host. A path after "!" gets no token. */
    private String send(String line, String headers, byte[] body) throws IOException {
        try (var socket = new Socket(served.address.getHost(), served.address.getPort())) {
            String head =
                    line.replaceFirst(" /", " " + served.address.getPath()).replace(" !", " ") + " HTTP/1.1\r\n"
                            + headers + "Connection: close\r\nContent-Length: " + body.length + "\r\n\r\n";
            var request = new ByteArrayOutputStream();
            request.writeBytes(head.getBytes(UTF_8));
            request.writeBytes(body);
            request.writeTo(socket.getOutputStream());
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private String send(String line, String headers, String body) throws IOException {
        return send(line, headers, body.getBytes(UTF_8));
    }

    private String post(String route, Object body) throws IOException {
        return send("POST /api/" + route, "Host: localhost\r\nContent-Type: application/json\r\n", body.toString());
    }

    private ObjectNode edited(String rules) {
        return Json.object().putPOJO("edits", Json.object().put(main.toString(), rules));
    }

    private static void assertReply(String reply, int status, String... parts) {
        assertTrue(reply.startsWith("HTTP/1.1 " + status), reply);
        for (String part : parts) {
            assertTrue(reply.contains(part), () -> part + " is not in " + reply);
        }
    }

    @Test
    void answersEachRoute() throws IOException {
        assertReply(post("grammar", "{}"), 200, "\"text\":\"verb: $V ;\\n\"", "\"rule\":\"verb\"");
        assertReply(post("explain", Json.object().put("text", DOGS).put("word", 2)), 200, "\"verdict\":\"forbidden\"");
        assertReply(post("explain", edited("$X ;").put("text", DOGS)), 200, "\"parsed\":false");
        assertReply(post("check", edited("?* ;")), 200, "can never fail");
        assertReply(
                post("automaton", "{\"rule\":\"verb\"}"), 200, "\"states\":2", "\"accepts\":\"@@ V @@\"", "digraph");
        assertReply(
                post("approximate", Json.object().put("grammar", "S -> 'a' S 'b' | 'c'")),
                200,
                "[\"c\",\"a c\",\"c b\",");
        assertEquals(RULES, Files.readString(main));
    }

    @Test
    void answersTheRequestInTheManual() throws Exception {
        Matcher curl = Pattern.compile("-d '(.*)' \\\\\\s+\\S+api/(\\w+)")
                .matcher(Files.readString(Path.of("docs/workbench.md")));
        assertTrue(curl.find());
        served.close();
        served = new Served();
        assertReply(post(curl.group(2), curl.group(1)), 200, "\"word\":3,\"as\":\"@SUBJ\",\"verdict\":\"outweighed\"");
    }

    @Test
    void approximatesByEachMethodThatItOffers() throws IOException {
        String grammar = post("grammar", "{}");
        for (String method : Json.parse(grammar.substring(grammar.indexOf('{')), new Place("reply"))
                .get("methods")
                .valueStream()
                .map(JsonNode::asText)
                .toList()) {
            String reply =
                    post("approximate", Json.object().put("grammar", "S -> 'a'").put("method", method));
            assertReply(reply, 200, method.equals("trees") ? "[\"[a] (S)\"]" : "\"sentences\":[\"a\"]");
        }
    }

    @Test
    void takesUtf8AloneWithOrWithoutItsMark() throws IOException {
        String headers = "Host: localhost\r\nContent-Type: Application/JSON\r\n";
        String body = Json.object()
                .put("file", main.toString())
                .put("base", "verb: $V ;\n")
                .put("text", "$\"café\" ;")
                .toString();
        assertReply(send("POST /api/save", headers, body.getBytes(ISO_8859_1)), 400, "must be in UTF-8");
        assertReply(send("POST /api/save", headers, body.getBytes(UTF_16)), 400, "must be in UTF-8");
        assertEquals(RULES, Files.readString(main));
        assertReply(send("POST /api/save", headers, "\ufeff" + body), 200);
        assertEquals("$\"café\" ;", Files.readString(main));
    }

    @Test
    void namesWhatIsWrongWithARequest() throws IOException {
        assertReply(post("explain", "{"), 400, "not valid JSON");
        assertReply(post("explain", "{}"), 400, "must be a string");
        assertReply(post("explain", Json.object().put("text", DOGS).put("sentence", 2)), 400, "no sentence 2");
        assertReply(post("explain", edited("\n[A ;").put("text", DOGS)), 400, "\"line\":2,\"column\":1");
        assertReply(post("automaton", "{\"rule\":\"x\"}"), 400, "no rule 'x'");
        assertReply(
                post(
                        "approximate",
                        Json.object().put("grammar", "S -> 'a' S 'b' |").put("method", "exact")),
                400,
                "another method");
        assertReply(post("nothing", "{}"), 404);
        assertReply(send("GET /api/grammar", "Host: localhost\r\n", ""), 405);
        assertReply(send("GET /Server.class", "Host: localhost\r\n", ""), 404);
    }

    @Test
    void servesOnlyItself() throws IOException {
        String json = "Content-Type: application/json\r\n";
        assertReply(send("GET /", "Host: localhost:1\r\n", ""), 200, "default-src 'self'", "<title>");
        assertReply(send("GET !/", "Host: localhost\r\n", ""), 403, "the address that 'fsig serve' printed");
        for (String start : List.of("/", "/" + "0".repeat(32) + "/")) {
            assertReply(
                    send(
                            "POST !" + start + "api/save",
                            "Host: localhost\r\n" + json,
                            saving(main, RULES).toString()),
                    403);
        }
        assertEquals(RULES, Files.readString(main));
        assertReply(send("GET /", "Host: localhost.example\r\n", ""), 403);
        assertReply(send("POST /api/grammar", "Host: localhost:1\r\nOrigin: http://localhost:1\r\n" + json, "{}"), 200);
        assertReply(send("POST /api/grammar", "Host: localhost:1\r\nOrigin: http://localhost:2\r\n" + json, "{}"), 403);
        assertReply(send("POST /api/grammar", "Host: localhost\r\nContent-Type: text/plain\r\n", "{}"), 415);
    }

    @Test
    void limitsSizeAndWorkAndGoesOn() throws IOException {
        assertReply(post("grammar", " ".repeat(10 << 20)), 413);
        assertReply(post("explain", Json.object().put("text", (DOGS + "\n").repeat(21))), 422, "at most 20 sentences");
        ObjectNode vast = edited("\nvast: ?* A " + "? ".repeat(30) + ";").put("text", DOGS);
        assertReply(post("explain", vast), 422, "rule 'vast' outgrew its budget");
        assertReply(post("grammar", vast), 200, "\"line\":2,\"column\":0,\"message\":\"rule 'vast'");
        assertReply(post("explain", Json.object().put("text", DOGS)), 200, "\"parsed\":true");
    }

    @Test
    void staysInItsFolder() throws IOException {
        Path outside = Files.writeString(root.resolve("outside.fsig"), "private: $A ;");
        Files.writeString(root.resolve("outside.txt"), "private: $A ;");
        Files.createSymbolicLink(main.resolveSibling("link.fsig"), outside);
        Files.createSymbolicLink(main.resolveSibling("up"), root);
        for (String name : List.of(
                "../outside.fsig",
                "../outside.txt",
                "../missing.fsig",
                outside.toString(),
                "link.fsig",
                "up/new.fsig")) {
            String reply = post("grammar", edited("%include \"" + name + "\""));
            assertReply(reply, 200, "outside the folder");
            assertFalse(reply.contains("private"), reply);
            assertReply(post("save", saving(main.resolveSibling(name), "private: $A ;")), 400, "outside the folder");
        }
        Files.writeString(main.resolveSibling("inside.fsig"), "inside: $A ;");
        assertReply(
                post("grammar", edited("%include \"inside.fsig\"\n%include \"english\"")),
                200,
                "\"rule\":\"inside\"",
                "subject-has-verb");
    }

    private static ObjectNode saving(Path file, String base) {
        return Json.object().put("file", file.toString()).put("base", base).put("text", "$N ;\n");
    }

    @Test
    void savesOnlyOverWhatWasEdited() throws IOException {
        assertReply(post("save", saving(main, "something else")), 409, "changed on the disk");
        assertReply(post("save", saving(main.resolveSibling("notes.txt"), "")), 400, "only a .fsig file");
        assertEquals(RULES, Files.readString(main));
        assertReply(post("save", saving(main, "verb: $V ;\n")), 200);
        assertEquals("$N ;\r\n", Files.readString(main));
    }

    @Test
    void tellsWhyItCannotStart() {
        Run.fsig("serve", main, "--no-model", "--port", served.address.getPort())
                .assertFails(1, "cannot listen", "--port");
        Run.fsig("serve", "rules.fsg", "--no-model").assertFails(1, "in a .fsig file");
    }

    @Test
    void savesAgainAfterATextWithNoLastNewline() throws IOException {
        assertReply(post("save", change("verb: $V ;\n", "$N ;")), 200);
        assertReply(post("save", change("$N ;", "$A ;")), 200);
        assertEquals("$A ;", Files.readString(main));
    }

    @Test
    void savesInTheEncodingThatWasNamed() throws Exception {
        served.close();
        served = new Served(main, "--no-model", "--encoding", "ISO-8859-1");
        assertReply(post("save", change("verb: $V ;\n", "# café\n")), 200);
        assertReply(post("save", change("# café\n", "# café au lait\n")), 200);
        assertReply(post("save", change("# café au lait\n", "# чай\n")), 400, "ISO-8859-1 cannot store");
        assertEquals("# café au lait\r\n", Files.readString(main, ISO_8859_1));
    }

    private ObjectNode change(String base, String text) {
        return Json.object().put("file", main.toString()).put("base", base).put("text", text);
    }

    @Test
    void wordListsAndGrammarsMustLieInTheFolderToo() throws IOException {
        Path inside = root.resolve("served");
        String imported = "#JSGF V1.0;\ngrammar words;\npublic <w> = dogs ;\n";
        for (Path folder : List.of(root, inside)) {
            Files.writeString(folder.resolve("list.txt"), "dog\n");
            Files.writeString(folder.resolve("g.cfg"), "S -> 'dogs'\n");
            Files.writeString(folder.resolve("words.gram"), imported);
        }
        for (String source : List.of("\\{%lemmas \"FOLDERlist.txt\"} ;", "%include \"FOLDERg.cfg\"")) {
            assertReply(post("grammar", edited(source.replace("FOLDER", ""))), 200, "\"findings\":[]");
            assertReply(post("grammar", edited(source.replace("FOLDER", "../"))), 200, "outside the folder");
        }
        Files.writeString(
                inside.resolve("top.gram"), "#JSGF V1.0;\ngrammar top;\nimport <words.w>;\npublic <s> = <w> ;\n");
        assertReply(post("grammar", edited("%include \"top.gram\"")), 200, "\"findings\":[]");
        Files.delete(inside.resolve("words.gram"));
        Files.createSymbolicLink(inside.resolve("words.gram"), root.resolve("words.gram"));
        Files.writeString(root.resolve("words.gram"), imported + "\n");
        assertReply(post("grammar", edited("%include \"top.gram\"")), 200, "outside the folder");
    }

    @Test
    void aRequestThatTakesTooLongIsGivenUpAndHoldsUpNoSave() throws Exception {
        served.close();
        served = new Served(main, "--no-model", "--time-limit", 1, "--compile-budget", "1e12");
        ObjectNode endless = edited("?* A " + "? ".repeat(40) + ";").put("text", DOGS);
        List<Future<String>> replies = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            var reply = new FutureTask<>(() -> post("explain", endless));
            replies.add(reply);
            new Thread(reply).start();
        }
        assertReply(post("save", saving(main, RULES)), 200);
        for (Future<String> reply : replies) {
            assertReply(reply.get(), 422, "took more than 1 s");
        }
        assertReply(post("explain", Json.object().put("text", DOGS)), 200, "\"parsed\":true");
    }

    @Test
    void savingWhatTheFileHasIsNoConflict() throws IOException {
        assertReply(post("save", change(RULES, "$N ;")), 200);
        assertReply(post("save", change(RULES, "$N ;")), 200);
    }
}
