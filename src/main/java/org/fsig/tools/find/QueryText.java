package org.fsig.tools.find;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.Characters;
import org.fsig.base.Place;
import org.fsig.base.SourceException;

/** The text of a query, cut into the tokens that show its structure. A word pattern in braces is one token. */
final class QueryText {
    static final String FILE = "query";

    private static final String QUOTED =
            "\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)++'|“[^”\\n]*+”|‘[^’\\n]++’";
    private static final String LINK = "-\\[[^\\[\\]]*+]->|<-\\[[^\\[\\]]*+]-";
    private static final Pattern TOKEN = Pattern.compile(
            "(?<skipped>[\\s\\u00a0]++|#[^\\n]*+)|(?<link>" + LINK + ")|(?<name>(?<=}):[\\p{L}_][\\p{L}\\p{N}_]*+)|"
                    + QUOTED + "|\\^\\{[^}]*+}|\\.\\.|(?:(?!" + LINK
                    + ")[^\\s\\u00a0\\[\\](){}|&~$\\\\*?,;:#.\"'“”‘’])++|.",
            Pattern.DOTALL);

    private final String source;
    private final List<QueryToken> tokens = new ArrayList<>();

    QueryText(String source) {
        this.source = source;
        int brackets = 0;
        int braces = 0;
        int wordStart = 0;
        for (Matcher found = TOKEN.matcher(source); found.find(); ) {
            String text = found.group();
            if (text.equals("{")) {
                wordStart = braces++ == 0 ? found.start() : wordStart;
            } else if (braces > 0) {
                if (text.equals("}") && --braces == 0) {
                    add(Kind.WORD, wordStart, found.end(), brackets);
                }
            } else if (found.group("skipped") == null) {
                brackets -= text.equals("]") || text.equals(")") ? 1 : 0;
                Kind kind =
                        found.group("link") != null ? Kind.LINK : found.group("name") != null ? Kind.NAME : Kind.OTHER;
                add(kind, found.start(), found.end(), brackets);
                brackets += text.equals("[") || text.equals("(") ? 1 : 0;
            }
        }
        if (braces > 0) {
            add(Kind.OTHER, wordStart, source.length(), brackets);
        }
    }

    private void add(Kind kind, int start, int end, int brackets) {
        tokens.add(new QueryToken(kind, source.substring(start, end), start, end, brackets > 0));
    }

    String source() {
        return source;
    }

    /** The tokens of the expression: those after the definitions and includes, without a final semicolon. */
    List<QueryToken> body() {
        int end = tokens.size()
                - (!tokens.isEmpty() && tokens.get(tokens.size() - 1).is(";") ? 1 : 0);
        int start = 0;
        for (int i = 0; i < end; i++) {
            start = tokens.get(i).is(";") ? i + 1 : tokens.get(i).is("%include") ? Math.min(i + 2, end) : start;
        }
        return tokens.subList(start, end);
    }

    /** Whether the name stands before the expression, as that of a definition does. */
    boolean defines(String name) {
        int end = body().get(0).start();
        return tokens.stream().anyMatch(token -> token.start() < end && token.is(name));
    }

    /** The definitions, and then just these tokens of the expression, each still at its line and column. */
    String only(List<QueryToken> part) {
        int body = body().get(0).start();
        int start = part.get(0).start();
        return source.substring(0, body)
                + source.substring(body, start).replaceAll("[^\\n]", " ")
                + source.substring(start, part.get(part.size() - 1).end());
    }

    Place placeOf(QueryToken token) {
        String before = source.substring(0, token.start());
        return new Place(FILE, 1 + Characters.lineBreaks(before), token.start() - before.lastIndexOf('\n'));
    }

    /** An error at the token, for the caller to throw. */
    SourceException error(QueryToken token, String message) {
        return quoting(List.of(new SourceException.Mistake(placeOf(token), message, "")));
    }

    /** An error with these mistakes, in which those of the query quote its own lines. */
    SourceException quoting(List<SourceException.Mistake> mistakes) {
        List<String> lines = source.lines().toList();
        return new SourceException(mistakes.stream()
                .map(mistake ->
                        mistake.place().file().equals(FILE) && mistake.place().line() > 0
                                ? new SourceException.Mistake(
                                        mistake.place(),
                                        mistake.message(),
                                        lines.get(Math.min(mistake.place().line(), lines.size()) - 1))
                                : mistake)
                .toList());
    }

    /** What a token is. */
    enum Kind {
        /** A word pattern with its braces. */
        WORD,
        /** The colon and the name after a word pattern. */
        NAME,
        /** An arrow with its relations. */
        LINK,
        OTHER
    }

    /** A token and its indexes in the text. */
    record QueryToken(Kind kind, String text, int start, int end, boolean isInBrackets) {
        /** Whether the token is one of these, and stands outside all brackets. */
        boolean is(String... spellings) {
            return !isInBrackets && List.of(spellings).contains(text);
        }
    }

    /** Cuts the tokens before each of the separators that stands outside brackets. */
    static List<List<QueryToken>> cutBefore(List<QueryToken> tokens, String... separators) {
        List<List<QueryToken>> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= tokens.size(); i++) {
            if (i == tokens.size() || tokens.get(i).is(separators)) {
                parts.add(tokens.subList(start, i));
                start = i;
            }
        }
        return parts;
    }
}
