package org.fsig.format.cg;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fsig.document.Reading;
import org.fsig.document.Word;

/** The dependency tags of the CG stream. {@code #1->2} says that word 1 depends on word 2, and 0 is the root. */
final class CgLinks {
    private static final Pattern LINK = Pattern.compile("#([0-9]{1,5})(?:->|→)([0-9]{1,5})");
    private static final int NO_LINK = -1;

    private CgLinks() {}

    /** Moves the tags into the words' heads. They stay tags unless they describe just this sentence, in one way. */
    static List<Word> read(List<Word> words) {
        List<Word> linked = new ArrayList<>();
        for (Word word : words) {
            int self = linked.size() + 1;
            int head = headOf(word, self);
            if (!word.readings().isEmpty() && (head == NO_LINK || head > words.size())) {
                return words;
            }
            Word bare = word.withReadings(
                    word.readings().stream().map(CgLinks::withoutLink).toList());
            // CG-3 links a word to itself until a rule gives it a head.
            linked.add(
                    head == NO_LINK || head == self
                            ? bare
                            : bare.withLink(bare.link().withHead(head)));
        }
        return hasLinks(linked) ? linked : words;
    }

    /** The head on which all readings of the word agree. */
    private static int headOf(Word word, int self) {
        int head = NO_LINK;
        for (Reading reading : word.readings()) {
            Matcher link =
                    LINK.matcher(reading.tags().stream().filter(CgLinks::isLink).collect(Collectors.joining()));
            if (!link.matches()
                    || Integer.parseInt(link.group(1)) != self
                    || (head != NO_LINK && head != Integer.parseInt(link.group(2)))) {
                return NO_LINK;
            }
            head = Integer.parseInt(link.group(2));
        }
        return head;
    }

    private static boolean isLink(String tag) {
        return tag.startsWith("#") && LINK.matcher(tag).matches();
    }

    private static Reading withoutLink(Reading reading) {
        List<String> tags = reading.tags().stream().filter(tag -> !isLink(tag)).toList();
        return new Reading(reading.lemma(), tags, reading.function(), reading.previous());
    }

    /** Whether some words have heads, all of which can be written as tags on readings. */
    static boolean hasLinks(List<Word> words) {
        boolean found = false;
        for (Word word : words) {
            if (word.link().hasHead()
                    && (word.readings().isEmpty() || !word.link().isWithin(words.size()))) {
                return false;
            }
            found |= word.link().hasHead();
        }
        return found;
    }

    /** The tag of the word with this number, after a space. */
    static String tagOf(Word word, int self) {
        return " #" + self + "->" + (word.link().hasHead() ? word.link().head() : self);
    }
}
