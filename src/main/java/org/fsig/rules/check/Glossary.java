package org.fsig.rules.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fsig.rules.TextTest;

/** What the tags and relations of a trained model mean, in a few words each. */
public final class Glossary {
    private static final Map<String, String> MEANINGS = read();

    /** A feature with a layer, as in {@code Number[psor]=Sing}. */
    private static final Pattern LAYERED = Pattern.compile("(\\w+)(\\[\\w+])(=.+)");

    private static final String NON_FINITE = "/-F";

    private Glossary() {}

    private static Map<String, String> read() {
        try (InputStream in = Objects.requireNonNull(Glossary.class.getResourceAsStream("glossary.tsv"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.contains("\t"))
                    .map(line -> line.split("\t", 2))
                    .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> entry[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The meaning of a tag, a boundary or a relation; nothing for one of another tag set. */
    public static Optional<String> meaningOf(String symbol) {
        Matcher layered = LAYERED.matcher(symbol);
        int equals = symbol.indexOf('=');
        if (MEANINGS.containsKey(symbol)) {
            return listed(symbol);
        } else if (symbol.endsWith(NON_FINITE)) {
            return qualified(listed(symbol.substring(0, symbol.length() - NON_FINITE.length())), NON_FINITE);
        } else if (layered.matches()) {
            return qualified(meaningOf(layered.group(1) + layered.group(3)), layered.group(2));
        } else if (equals < 1) {
            return listed(symbol.replaceFirst(":.*", "")).map(meaning -> "a kind of " + meaning);
        }
        List<String> values = new ArrayList<>();
        for (String one : TextTest.valuesOf(symbol)) {
            String value = one.substring(equals + 1);
            values.add(listed(one)
                    .or(() -> listed(symbol.substring(0, equals + 1))
                            .map(feature -> feature + ": " + listed(value).orElse(value)))
                    .orElse(""));
        }
        return values.contains("") ? Optional.empty() : Optional.of(String.join(" or ", values));
    }

    private static Optional<String> listed(String symbol) {
        return Optional.ofNullable(MEANINGS.get(symbol));
    }

    private static Optional<String> qualified(Optional<String> meaning, String qualifier) {
        return meaning.map(plain -> plain + ", " + listed(qualifier).orElse(qualifier));
    }
}
