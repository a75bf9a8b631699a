package org.fsig.cfg.speech;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.cfg.speech.RuleExpansion.Reference;
import org.jspecify.annotations.Nullable;

/** One file of a speech grammar as it is written, with its references not yet resolved. A reader fills it. */
final class SpeechGrammar {
    final String file;
    final SpeechFormat format;
    final Map<String, Definition> rules = new LinkedHashMap<>();

    /** JSGF's imports. The rule {@code *} stands for all public rules of the grammar. */
    final List<Reference> imports = new ArrayList<>();

    /** JSGF's name of the grammar, with its package. */
    String name = "";

    /** SRGS's base for relative URIs. */
    String base = "";

    /** Whether the tokens are the keys of a telephone. */
    boolean isDtmf;

    /** SRGS's root rule. */
    @Nullable
    Reference root;

    SpeechGrammar(String file, SpeechFormat format) {
        this.file = file;
        this.format = format;
    }

    /** Takes a name and its content from SRGS's metadata. A base there yields to one that is declared. */
    void noteMeta(String key, String content) {
        if (key.equalsIgnoreCase("base") && base.isEmpty()) {
            base = content;
        }
    }

    /** The word that a token stands for. SRGS lets a telephone's two signs be written as names. */
    String wordOf(String token) {
        return isDtmf && token.equals("star") ? "*" : isDtmf && token.equals("pound") ? "#" : token;
    }

    void define(Definition rule) {
        // GARBAGE is special only in SRGS.
        if (RuleExpansion.special(rule.name()) != null
                && (format != SpeechFormat.JSGF || !rule.name().equals("GARBAGE"))) {
            throw new InputException(
                    rule.place(), rule.name() + " is a special rule, and cannot be defined; choose another name");
        }
        Definition earlier = rules.putIfAbsent(rule.name(), rule);
        if (earlier != null) {
            throw new InputException(
                    rule.place(),
                    "the rule '" + rule.name() + "' is already defined on line "
                            + earlier.place().line());
        }
    }

    /** A rule. Only a public one can be used by another grammar, or be spoken by itself. */
    record Definition(String name, boolean isPublic, RuleExpansion expansion, Place place) {}
}
