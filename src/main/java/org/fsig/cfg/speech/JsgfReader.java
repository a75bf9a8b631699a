package org.fsig.cfg.speech;

import java.util.List;
import java.util.regex.Pattern;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.cfg.speech.RuleExpansion.Reference;
import org.fsig.cfg.speech.RuleExpansion.Repeat;
import org.fsig.cfg.speech.RuleExpansion.Words;
import org.jspecify.annotations.Nullable;

/** Reads the JSpeech Grammar Format 1.0. */
final class JsgfReader extends ExpansionReader {
    private static final Pattern HEADER = Pattern.compile("#JSGF[^;\n]*+");
    private static final Pattern GRAMMAR_NAME = Pattern.compile("[^\\s;<>]++");
    private static final Pattern RULE_NAME = Pattern.compile("<([^\\s<>]++)>");
    private static final Pattern TOKEN = Pattern.compile("(?U)[^\\s;=|*+<>()\\[\\]{}/\"]++");

    JsgfReader(SpeechText text, SpeechGrammar grammar) {
        super(text, grammar);
    }

    void read() {
        if (text.take(HEADER) != null) {
            text.require(";", "after the header");
        }
        text.require("grammar", "and the grammar's name");
        grammar.name = text.require(GRAMMAR_NAME, "the grammar's name");
        text.require(";", "after the grammar's name");
        while (!text.atEnd()) {
            if (text.skip("import")) {
                grammar.imports.add(readImport());
            } else {
                boolean isPublic = text.skip("public");
                Place place = text.place();
                String name = text.require(RULE_NAME, "a rule such as <greeting> = hello;");
                readDefinition(SpeechText.unescaped(name), isPublic, place);
            }
        }
    }

    private Reference readImport() {
        Place place = text.place();
        Reference imported = reference(text.require(RULE_NAME, "<grammar.rule> or <grammar.*>"), place);
        if (imported.grammar().isEmpty()) {
            throw new InputException(place, "an import names the grammar too, as in <numbers.digit> or <numbers.*>");
        }
        text.require(";", "after the import");
        return imported;
    }

    @Override
    @Nullable
    RuleExpansion readAtom() {
        Place place = text.place();
        if (text.sees("<")) {
            String name = text.require(RULE_NAME, "the name of a rule between < and >");
            // GARBAGE is special only in SRGS.
            return name.equals("NULL") || name.equals("VOID") ? RuleExpansion.special(name) : reference(name, place);
        }
        String quoted = text.takeEnclosed("\"", "\"", true);
        if (quoted != null) {
            return Words.of(quoted);
        }
        String token = text.take(TOKEN);
        return token == null ? null : Words.of(SpeechText.unescaped(token));
    }

    @Override
    @Nullable
    RuleExpansion readSuffix(RuleExpansion item) {
        Place place = text.place();
        if (text.skip("*")) {
            return new Repeat(item, 0, Repeat.UNBOUNDED, Double.NaN, place);
        }
        if (text.skip("+")) {
            return new Repeat(item, 1, Repeat.UNBOUNDED, Double.NaN, place);
        }
        String tag = text.takeEnclosed("{", "}", true);
        return tag == null ? null : new RuleExpansion.Sequence(List.of(item, new RuleExpansion.Tag(tag)));
    }

    private static Reference reference(String written, Place place) {
        String qualifiedName = SpeechText.unescaped(written);
        int dot = qualifiedName.lastIndexOf('.');
        return new Reference(qualifiedName.substring(0, Math.max(0, dot)), qualifiedName.substring(dot + 1), place);
    }
}
