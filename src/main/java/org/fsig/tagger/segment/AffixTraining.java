package org.fsig.tagger.segment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.tagger.segment.Affix.Split;
import org.fsig.tagger.segment.LinearClassifier.Choice;
import org.jspecify.annotations.Nullable;

/** Learns an {@link AffixSplitter} from a treebank. */
final class AffixTraining {
    /** An affix must occur in at least this many different tokens, and in MIN_SHARE of those that could have it. */
    private static final int MIN_HOSTS = 2;

    private static final double MIN_SHARE = 0.02;

    /** Rare tokens are the best examples of unseen ones, so only the first few uses of each are taken. */
    private static final int MAX_USES = 2;

    private final List<List<String>> sentences = new ArrayList<>();
    private final List<List<List<String>>> splits = new ArrayList<>();
    private final ConditionalCounts<List<String>> splitsOfTokens = new ConditionalCounts<>();
    private final ConditionalCounts<String> classesOfWords = new ConditionalCounts<>();

    AffixTraining(List<Sentence> treebank) {
        for (Sentence sentence : treebank) {
            List<Word> words = sentence.words();
            List<String> tokens = new ArrayList<>();
            List<List<String>> parts = new ArrayList<>();
            for (int i = 0; i < words.size(); i += words.get(i).tokenLength()) {
                tokens.add(Forms.key(words.get(i).surface()));
                parts.add(words.subList(i, i + words.get(i).tokenLength()).stream()
                        .map(word -> Forms.key(word.form()))
                        .toList());
                splitsOfTokens.add(tokens.get(tokens.size() - 1), parts.get(parts.size() - 1));
            }
            words.stream()
                    .filter(word -> !word.readings().isEmpty())
                    .forEach(word -> classesOfWords.add(
                            Forms.key(word.form()),
                            word.readings().get(0).tags().get(0)));
            sentences.add(tokens);
            splits.add(parts);
        }
    }

    /** How often each token had each split. */
    ConditionalCounts<List<String>> splitsOfTokens() {
        return splitsOfTokens;
    }

    /** Returns null if the treebank has no ambiguous token to learn from. */
    @Nullable
    AffixSplitter train() {
        Map<String, List<List<String>>> seen = new HashMap<>();
        splitsOfTokens
                .counts()
                .forEach((token, counts) -> seen.put(
                        token,
                        counts.entrySet().stream()
                                .sorted(Comparator.comparingInt(split -> -split.getValue()))
                                .map(Map.Entry::getKey)
                                .toList()));
        Map<String, Integer> classes = new HashMap<>();
        classesOfWords.winners(tag -> true).forEach((word, tag) -> classes.put(word, 1 + (tag.hashCode() & 0xfff)));
        List<Split> usual = new ArrayList<>();
        splitsOfTokens
                .winners(words -> words.size() > 1)
                .forEach((token, words) -> usual.add(Split.aligning(token, words)));
        List<Affix> prefixes = affixes(usual, Split::prefix, true);
        List<Affix> suffixes = affixes(usual, Split::suffix, false);
        List<Choice> choices = choices(new AffixSplitter(seen, classes, prefixes, suffixes, LinearClassifier.EMPTY));
        return choices.isEmpty()
                ? null
                : new AffixSplitter(seen, classes, prefixes, suffixes, LinearClassifier.trainOnChoices(choices));
    }

    private List<Affix> affixes(List<Split> usual, Function<Split, Affix> side, boolean arePrefixes) {
        Map<Affix, Integer> hosts = new LinkedHashMap<>();
        usual.forEach(split -> hosts.merge(side.apply(split), 1, Integer::sum));
        List<Affix> affixes = new ArrayList<>(List.of(Affix.NONE));
        hosts.forEach((affix, count) -> {
            String surface = affix.surface();
            if (count >= MIN_HOSTS && !affix.words().isEmpty() && !surface.isEmpty()) {
                long possible = splitsOfTokens.counts().keySet().stream()
                        .filter(token -> arePrefixes ? token.startsWith(surface) : token.endsWith(surface))
                        .count();
                if (count >= MIN_SHARE * possible) {
                    affixes.add(affix);
                }
            }
        });
        return affixes;
    }

    private List<Choice> choices(AffixSplitter splitter) {
        List<Choice> choices = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (int s = 0; s < sentences.size(); s++) {
            List<String> tokens = sentences.get(s);
            for (int i = 0; i < tokens.size(); i++) {
                String token = tokens.get(i);
                var use = new Use(
                        i == 0 ? "" : tokens.get(i - 1),
                        token,
                        i + 1 == tokens.size() ? "" : tokens.get(i + 1),
                        splits.get(s).get(i));
                List<List<String>> known = splitter.seen().getOrDefault(token, List.of());
                if (known.size() > 1) {
                    addChoice(splitter, use, AffixSplitter.splitsOfSeen(token, known), true, choices);
                }
                if (uses.merge(token, 1, Integer::sum) <= MAX_USES) {
                    addChoice(splitter, use, splitter.splitsOfUnseen(token), false, choices);
                }
            }
        }
        return choices;
    }

    private void addChoice(AffixSplitter splitter, Use use, List<Split> options, boolean isSeen, List<Choice> choices) {
        int answer = options.stream().map(Split::words).toList().indexOf(use.words());
        if (answer < 0 || options.size() == 1) {
            return;
        }
        List<int[]> features = new ArrayList<>();
        for (Split split : options) {
            int hostClass = occursElsewhere(split.host(), use.token())
                    ? splitter.wordClasses().getOrDefault(split.host(), 0)
                    : 0;
            features.add(splitter.features(use.previous(), use.token(), use.next(), split, hostClass, isSeen));
        }
        choices.add(new Choice(features, answer));
    }

    /** Whether the word would be known if the token had never been seen: leave-one-out, by token. */
    private boolean occursElsewhere(String word, String token) {
        int count = classesOfWords.counts().getOrDefault(word, Map.of()).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
        for (var split : splitsOfTokens.counts().getOrDefault(token, Map.of()).entrySet()) {
            count -= split.getKey().contains(word) ? split.getValue() : 0;
        }
        return count > 0;
    }

    private record Use(String previous, String token, String next, List<String> words) {}
}
