package org.fsig.cg3;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fsig.base.InputException;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleListener;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Window;
import org.fsig.document.Blank;
import org.fsig.document.Fields;
import org.fsig.document.Link;
import org.fsig.document.Sentence;
import org.fsig.document.Sentence.Alternative;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/**
 * Runs grammars in turn on one sentence, before the tagger or parser chooses among what is left. Mapping tags that
 * start with {@code @} become functions. Contexts do not reach other sentences, and links are not passed on. Immutable.
 */
public final class Cg3Cascade {
    public static final Cg3Cascade EMPTY = new Cg3Cascade(List.of());

    private final List<Stage> stages;

    private Cg3Cascade(List<Stage> stages) {
        this.stages = stages;
    }

    /** Copies this cascade with one more grammar at the end. That grammar's warnings may come from any thread. */
    public Cg3Cascade plus(Cg3Grammar grammar, Consumer<String> warnings) {
        List<Stage> more = new ArrayList<>(stages);
        more.add(new Stage(grammar, warnings));
        return new Cg3Cascade(List.copyOf(more));
    }

    public boolean isEmpty() {
        return stages.isEmpty();
    }

    /** The rules that run, in order. */
    public List<RuleHead> rules() {
        return stages.stream().flatMap(stage -> stage.grammar.rules().stream()).toList();
    }

    /** A hash of the sources of all the grammars. */
    public int fingerprint() {
        return stages.stream()
                .map(stage -> stage.grammar.fingerprint())
                .toList()
                .hashCode();
    }

    /** Narrows a sentence to the words and readings that the grammars leave. It must have words, and keeps some. */
    public Sentence apply(Sentence sentence) {
        if (isEmpty()) {
            return sentence;
        }
        List<Word> words = run(sentence, sentence.words(), null);
        Sentence narrowed = sentence.withWords(words);
        // The offsets of later sentences count on every character of this one.
        if (sentence.offset() != Sentence.NO_OFFSET && !narrowed.text().equals(sentence.text())) {
            throw new InputException(
                    sentence.place(),
                    "a CG-3 grammar removes or rewrites words of this running text; that works only on a CG or"
                            + " Apertium stream");
        }
        return words.size() == sentence.words().size() ? sentence.withWords(words, alternatives(sentence)) : narrowed;
    }

    /** The effects of the rules on the sentence's own words, in order. */
    public List<Cg3Effect> effects(Sentence sentence) {
        List<Cg3Effect> effects = new ArrayList<>();
        run(sentence, sentence.words(), effects);
        return effects;
    }

    /** Narrows each alternative tokenisation, within the sentence that it would give. */
    private List<Alternative> alternatives(Sentence sentence) {
        List<Alternative> narrowed = new ArrayList<>();
        for (Alternative other : sentence.alternatives()) {
            List<Word> variant = new ArrayList<>(sentence.words());
            variant.subList(other.from(), other.to()).clear();
            variant.addAll(other.from(), other.words());
            List<Word> words = run(sentence, variant, null);
            if (words.size() == variant.size()) {
                List<Word> own =
                        words.subList(other.from(), other.from() + other.words().size());
                narrowed.add(new Alternative(other.from(), other.to(), own, other.cost()));
            }
        }
        return narrowed;
    }

    private List<Word> run(Sentence sentence, List<Word> input, @Nullable List<Cg3Effect> effects) {
        boolean apertium = input.get(0).after().verbatim().format().equals("apertium");
        List<Word> words = input;
        for (Stage stage : stages) {
            var log = new EffectLog();
            var stream = new Cg3Stream(
                    stage.grammar,
                    new Cg3Options(apertium, stage.warnings),
                    new ArrayDeque<>(List.of(new Sentence(sentence.place(), words)))::poll,
                    effects == null ? RuleListener.NONE : log);
            List<Cohort> cohorts = new ArrayList<>();
            for (Window window = stream.readWindow(); window != null; window = stream.readWindow()) {
                cohorts.addAll(window.cohorts().subList(1, window.size()));
            }
            if (effects != null) {
                effects.addAll(log.effects(cohorts, stream.writer));
            }
            words = cohorts.isEmpty() ? words : wordsOf(cohorts, words.size(), sentence, stream.writer);
        }
        return words;
    }

    private static List<Word> wordsOf(List<Cohort> cohorts, int countBefore, Sentence sentence, WindowWriter writer) {
        boolean renumbered = cohorts.size() != countBefore || cohorts.stream().anyMatch(cohort -> cohort.isNew);
        boolean runningText = sentence.offset() != Sentence.NO_OFFSET;
        List<Word> words = new ArrayList<>(cohorts.size());
        for (Cohort cohort : cohorts) {
            Word old = cohort.word;
            var word = new Word(
                    WindowWriter.formOf(cohort),
                    writer.forTagger(cohort.readings),
                    old.boundaries(),
                    old.after(),
                    old.range(),
                    old.link(),
                    old.fields());
            if (cohort.isNew && runningText) {
                word = word.with(Fields.ADDED, "");
            } else if (cohort.isNew && word.after().equals(Blank.NONE)) {
                word = word.withAfter(Blank.SPACE);
            }
            words.add(renumbered ? withoutNumbers(word) : word);
        }
        return words;
    }

    /** Drops a word's head and multiword token, whose numbers are wrong once words have come or gone. */
    private static Word withoutNumbers(Word word) {
        return word.withLink(Link.NONE).withRange(null);
    }

    private record Stage(Cg3Grammar grammar, Consumer<String> warnings) {}
}
