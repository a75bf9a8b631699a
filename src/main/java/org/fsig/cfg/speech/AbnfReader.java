package org.fsig.cfg.speech;

import java.util.Objects;
import java.util.regex.Pattern;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.cfg.speech.RuleExpansion.Reference;
import org.fsig.cfg.speech.RuleExpansion.Repeat;
import org.fsig.cfg.speech.RuleExpansion.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the ABNF form of the Speech Recognition Grammar Specification 1.0. Languages, lexicons and most metadata are
 * read and ignored, since they do not change what can be said.
 */
final class AbnfReader extends ExpansionReader {
    private static final Pattern HEADER = Pattern.compile("#ABNF[^;\n]*+");
    private static final Pattern KEYWORD = Pattern.compile("(language|mode|tag-format|lexicon|meta|http-equiv)\\b");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|'[^']*+'");
    private static final Pattern NAME = Pattern.compile("[\\w-]++");
    private static final Pattern SCOPE = Pattern.compile("public|private");
    private static final Pattern RULE_NAME = Pattern.compile("(?U)\\$([\\w-]++)");
    private static final Pattern URI = Pattern.compile("<([^<>]*+)>(?:~<[^<>]*+>)?");
    private static final Pattern LANGUAGE = Pattern.compile("![A-Za-z][A-Za-z0-9-]*+");
    private static final Pattern RANGE = Pattern.compile("[0-9][0-9\\s-]*+");
    private static final Pattern TOKEN = Pattern.compile("(?U)[^\\s;=|*+?<>()\\[\\]{}/\"$!]++");

    AbnfReader(SpeechText text, SpeechGrammar grammar) {
        super(text, grammar);
    }

    void read() {
        text.require(HEADER, "the header #ABNF 1.0;");
        text.require(";", "after the header");
        while (!text.atEnd()) {
            if (readDeclaration()) {
                text.require(";", "after the declaration");
            } else {
                boolean isPublic = "public".equals(text.take(SCOPE));
                Place place = text.place();
                readDefinition(text.require(RULE_NAME, "a rule such as $greeting = hello;"), isPublic, place);
            }
        }
    }

    private boolean readDeclaration() {
        if (text.skip("root")) {
            Place place = text.place();
            grammar.root = new Reference("", text.require(RULE_NAME, "a rule such as $main"), place);
            return true;
        }
        if (text.skip("base")) {
            grammar.base = text.require(URI, "a URI between < and >");
            return true;
        }
        String keyword = text.take(KEYWORD);
        if (keyword == null) {
            return readTag() != null;
        }
        switch (keyword) {
            case "language" -> text.require(NAME, "a language such as en-GB");
            case "mode" -> grammar.isDtmf = text.require(NAME, "voice or dtmf").equals("dtmf");
            case "meta", "http-equiv" -> {
                String name = readQuoted();
                text.require("is", "between the name and its content");
                grammar.noteMeta(name, readQuoted());
            }
            default -> text.require(URI, "a URI between < and >");
        }
        return true;
    }

    private String readQuoted() {
        String quoted = text.require(QUOTED, "a text in quotes");
        return quoted.substring(1, quoted.length() - 1);
    }

    @Override
    @Nullable
    RuleExpansion readAtom() {
        Place place = text.place();
        String name = text.take(RULE_NAME);
        if (name != null) {
            return Objects.requireNonNullElse(RuleExpansion.special(name), new Reference("", name, place));
        }
        if (text.skip("$")) {
            return Reference.toUri(text.require(URI, "the name of a rule, or a URI between < and >"), place);
        }
        String tag = readTag();
        if (tag != null) {
            return new RuleExpansion.Tag(tag);
        }
        String quoted = text.takeEnclosed("\"", "\"", false);
        String token = quoted != null ? quoted : text.take(TOKEN);
        return token == null ? null : Words.of(token);
    }

    @Override
    @Nullable
    RuleExpansion readSuffix(RuleExpansion item) {
        Place place = text.place();
        if (text.sees("*") || text.sees("+") || text.sees("?")) {
            throw new InputException(place, "ABNF writes *, + and ? as <0->, <1-> and <0-1>; as a word, quote it");
        }
        if (!text.skip("<")) {
            return text.take(LANGUAGE) != null ? item : null;
        }
        String range = text.require(RANGE, "a repeat count such as 2, 1-3 or 1-");
        Repeat repeat = Repeat.parse(item, range, readWeight(), place);
        text.require(">", "after the repeat count");
        return repeat;
    }

    private @Nullable String readTag() {
        return text.sees("{!{") ? text.takeEnclosed("{!{", "}!}", false) : text.takeEnclosed("{", "}", false);
    }
}
