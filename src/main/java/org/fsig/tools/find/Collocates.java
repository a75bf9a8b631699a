package org.fsig.tools.find;

import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Sentence;
import org.fsig.document.Word;

/**
 * Finds the words that most often go with the matches: a named word of each match, or else the words around it.
 *
 * <p>Their association is logDice: 14 + log2(2 f(xy) / (f(x) + f(y))), where f(x) is the number of matches, f(y) the
 * collocate's frequency in the corpus, and f(xy) its frequency with a match. It does not depend on the corpus's size.
 */
public final class Collocates implements Report {
    private static final double MAX_LOG_DICE = 14;

    private final Key.OfWords key;
    private final int window;
    private final long top;
    private final ReportFormat format;
    private final Map<String, Counts> counts = new HashMap<>();
    private long matches;

    /**
     * Makes an empty count.
     *
     * @param window the words on each side of a match that count, if the key names no word
     * @param top the most rows to print
     */
    public Collocates(Key.OfWords key, int window, long top, ReportFormat format) {
        this.key = key;
        this.window = window;
        this.top = top;
        this.format = format;
    }

    @Override
    public boolean needsLinks() {
        return key.needsLinks();
    }

    @Override
    public boolean needsFunctions() {
        return key.needsFunctions();
    }

    @Override
    public synchronized void add(Sentence sentence, List<Hit> hits, Utf8Builder out) {
        matches += hits.size();
        int size = sentence.words().size();
        // A word counts once, however many matches it goes with.
        var together = new BitSet();
        for (Hit hit : hits) {
            if (key.name().isEmpty()) {
                var around = new BitSet();
                hit.spans()
                        .forEach(span -> around.set(
                                Math.max(0, span.from() - window), (int) Math.min(size, (long) span.to() + window)));
                hit.words().forEach(around::clear);
                around.stream()
                        .filter(word -> !isPunctuation(sentence.words().get(word)))
                        .forEach(together::set);
            } else {
                together.set(Objects.requireNonNull(hit.named().get(key.name())));
            }
        }
        for (int word = 0; word < size; word++) {
            Counts collocate = counts.computeIfAbsent(key.of(sentence, word), unused -> new Counts());
            collocate.inCorpus++;
            collocate.withMatch += together.get(word) ? 1 : 0;
        }
    }

    private static boolean isPunctuation(Word word) {
        return word.form().codePoints().noneMatch(Character::isLetterOrDigit);
    }

    @Override
    public synchronized void finish(Appendable out) throws IOException {
        Comparator<Counts> commonestFirst =
                Comparator.<Counts>comparingLong(each -> -each.withMatch).thenComparingLong(each -> each.inCorpus);
        format.write(
                List.of("count", key.label(), "in_corpus", "log_dice"),
                counts.entrySet().stream()
                        .filter(entry -> entry.getValue().withMatch > 0)
                        .sorted(Map.Entry.<String, Counts>comparingByValue(commonestFirst)
                                .thenComparing(Map.Entry.comparingByKey()))
                        .limit(top)
                        .map(entry -> row(entry.getKey(), entry.getValue())),
                out);
    }

    private List<Object> row(String collocate, Counts each) {
        double logDice = MAX_LOG_DICE + Math.log(2.0 * each.withMatch / (matches + each.inCorpus)) / Math.log(2);
        return List.of(each.withMatch, collocate, each.inCorpus, ReportFormat.rounded(logDice));
    }

    private static final class Counts {
        long inCorpus;
        long withMatch;
    }
}
