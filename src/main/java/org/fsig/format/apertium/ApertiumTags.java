package org.fsig.format.apertium;

import java.util.regex.Pattern;

/**
 * How tags with angle brackets are spelt in the Apertium stream. CG-3 ends a tag at any {@code >}, escaped or not, so
 * they get arrows, as Apertium's own grammars have: {@code @DN>} is written {@code @DN→}.
 */
final class ApertiumTags {
    /** The boundaries, functions and valency tags that fsig itself gives, as they are written. */
    private static final Pattern OWN =
            Pattern.compile("@←(?:AD-A|AN|DN|GEN|GN|MWE|NN|NOM|P|QN)?|@(?:AD-A|AN|DN|GN|INFMARK|NN|NOM|P|QN)?→|←.+→");

    private ApertiumTags() {}

    static String withArrows(String tag) {
        return tag.replace('<', '←').replace('>', '→');
    }

    /**
     * Undoes {@link #withArrows}. The arrows in tags that Apertium's own tools wrote must stay, since rules name them.
     *
     * @param converted whether the sentence is marked as coming from another format, so that all its arrows are ours
     */
    static String withBrackets(String tag, boolean converted) {
        boolean hasArrow = tag.indexOf('←') >= 0 || tag.indexOf('→') >= 0;
        return hasArrow && (converted || OWN.matcher(tag).matches())
                ? tag.replace('←', '<').replace('→', '>')
                : tag;
    }
}
