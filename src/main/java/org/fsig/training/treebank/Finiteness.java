package org.fsig.training.treebank;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.fsig.document.Sentence;

/** How a treebank shows that a verb or a clause is finite. */
public enum Finiteness {
    /** Finite verbs have {@code VerbForm=Fin}. */
    MARKED,

    /**
     * The treebank never uses that feature. Mood, person and tense show finiteness instead, and where a language has
     * none of them, a subject does. A clause with a subject needs no verb.
     */
    INFERRED;

    /** So many sentences at the start of a treebank decide, which lets it be read as a stream. */
    public static final int SAMPLE_SIZE = 1000;

    private static final String FINITE = "VerbForm=Fin";
    private static final Set<String> NON_FINITE =
            Set.of("VerbForm=Inf", "VerbForm=Ger", "VerbForm=Gdv", "VerbForm=Conv", "VerbForm=Sup", "VerbForm=Vnoun");

    public static Finiteness suiting(List<Sentence> treebank) {
        boolean marked = treebank.stream()
                .limit(SAMPLE_SIZE)
                .flatMap(sentence -> sentence.words().stream())
                .flatMap(word -> word.readings().stream())
                .anyMatch(reading -> reading.tags().contains(FINITE));
        return marked ? MARKED : INFERRED;
    }

    boolean ofVerb(DependencyNode verb) {
        if (this == MARKED) {
            return verb.tags.contains(FINITE);
        }
        DependencyNode owner = verb.bears("aux", "cop") && verb.head != null ? verb.head : verb;
        List<DependencyNode> chain = owner.chain();
        boolean inflected = chain.stream().anyMatch(Finiteness::isInflected);
        if (!inflected && !hasSubject(owner) && owner.head != null) {
            return false;
        }
        // A chain has one finite verb: the first of those that could be.
        return chain.stream()
                .filter(each -> inflected ? isInflected(each) : !has(each, "VerbForm="))
                .min(Comparator.comparingInt(each -> each.index))
                .filter(first -> first.index == verb.index)
                .isPresent();
    }

    boolean ofClause(DependencyNode head) {
        List<DependencyNode> chain = head.chain();
        return (this == INFERRED && chain.isEmpty())
                ? hasSubject(head)
                : chain.stream().anyMatch(this::ofVerb);
    }

    /** A participle with person is a present tense, as in Hebrew. One with only tense is not finite. */
    private static boolean isInflected(DependencyNode verb) {
        return Collections.disjoint(verb.tags, NON_FINITE)
                && (has(verb, "Mood=") || has(verb, "Person=") || (has(verb, "Tense=") && !has(verb, "VerbForm=")));
    }

    private static boolean hasSubject(DependencyNode head) {
        return head.has("nsubj", "csubj");
    }

    private static boolean has(DependencyNode word, String feature) {
        return word.tags.stream().anyMatch(tag -> tag.startsWith(feature));
    }
}
