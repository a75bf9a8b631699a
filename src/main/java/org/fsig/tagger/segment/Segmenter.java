package org.fsig.tagger.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Blank;
import org.fsig.document.Sentence;
import org.fsig.document.Sentence.Alternative;
import org.fsig.document.TextSegmenter;
import org.fsig.document.Word;

/**
 * Finds the tokens, sentences and words of raw text, by rules and word lists where they are certain, and elsewhere by
 * classifiers that are learnt from a treebank. Safe to share among threads.
 */
public final class Segmenter implements TextSegmenter {
    /**
     * If the log odds that a final full stop is a token are closer to 0 than this, the parser gets both tokenisations.
     */
    private static final float DOUBT = 2;

    private final Learnt learnt;
    private final Abbreviations abbreviations;
    private final Tokenizer tokenizer;
    private final SentenceRules sentenceRules;

    private Segmenter(Learnt learnt, LanguageLists lists, ListedWords userWords, Predicate<String> isKnown) {
        this.learnt = learnt;
        abbreviations = new Abbreviations(lists, userWords, isKnown);
        tokenizer = new Tokenizer(learnt.tokens(), new TokenRules(lists, abbreviations));
        sentenceRules = new SentenceRules(lists, abbreviations);
    }

    /** The same segmenter, keeping the user's words whole. */
    public Segmenter with(ListedWords words) {
        return new Segmenter(learnt, lists(), words, abbreviations.isKnown());
    }

    /** The same segmenter with other word lists in place of its own. */
    public Segmenter with(LanguageLists lists) {
        return new Segmenter(learnt, lists, abbreviations.userWords(), abbreviations.isKnown());
    }

    /** The same segmenter, able to guess that a word outside this vocabulary is an abbreviation. */
    public Segmenter knowing(Predicate<String> vocabulary) {
        return new Segmenter(learnt, lists(), abbreviations.userWords(), vocabulary);
    }

    /** Returns this segmenter with the bundled lists of this language. */
    public Segmenter inLanguage(String language) {
        return lists().language().equals(language) ? this : with(LanguageLists.of(language));
    }

    public LanguageLists lists() {
        return abbreviations.lists();
    }

    @Override
    public Buffer newBuffer(Options options) {
        return new SentenceBuffer(this, options);
    }

    /** The words of a chunk that holds no space. The next chunk is empty at the end of a sentence. */
    public List<Word> wordsOf(String chunk, String nextChunk) {
        var tokens = new TokenList(1);
        tokenise(new Token(chunk, " "), nextChunk, tokens);
        return words(tokens, new ArrayList<>());
    }

    Layout layout() {
        return new Layout(lists(), abbreviations);
    }

    /** Adds the tokens of a chunk to those before it. The next chunk is empty at the end of a paragraph. */
    void tokenise(Token chunk, String nextChunk, TokenList tokens) {
        tokenizer.cut(chunk, nextChunk, tokens);
    }

    /** Whether the sentence that starts at the first token ends before the given one, as far as rules tell. */
    BreakDecision ruleAt(TokenList tokens, int gap) {
        return sentenceRules.judge(tokens, gap);
    }

    /** The learnt log odds that the sentence ends before the given token. */
    float oddsOfEnd(TokenList tokens, int gap) {
        return learnt.sentences().odds(tokens, 0, gap);
    }

    /** The words of a sentence's tokens. Other plausible ways to cut them are added to the list. */
    List<Word> words(TokenList tokens, List<Alternative> alternatives) {
        List<Word> words = new ArrayList<>(tokens.size() + 2);
        ListedWords userWords = abbreviations.userWords();
        LanguageLists lists = lists();
        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            if (!learnt.words().maySplit(token, lists) || userWords.has(token.form())) {
                words.add(token.toWord());
                continue;
            }
            List<String> forms = learnt.words().split(tokens, index, lists);
            int last = forms.size() - 1;
            for (int i = 0; i <= last; i++) {
                var word = new Word(forms.get(i), i < last ? Blank.NONE : Blank.of(token.space()));
                words.add(i == 0 && last > 0 ? word.withRange(new Word.Range(token.form(), forms.size())) : word);
            }
        }
        userWords.findMultiwords(words, alternatives);
        if (!tokens.isEmpty() && Math.abs(tokens.last().stopOdds()) < DOUBT) {
            addOtherStop(words, tokens.last(), alternatives);
        }
        return words;
    }

    private static void addOtherStop(List<Word> words, Token stop, List<Alternative> alternatives) {
        int end = words.size();
        int from = stop.stopOdds() > 0 ? end - 2 : end - 1;
        if (from < 0 || (from > 0 && words.get(from - 1).after().space().isEmpty())) {
            return;
        }
        String form = words.get(from).form();
        Blank after = words.get(end - 1).after();
        List<Word> other = stop.stopOdds() > 0
                ? List.of(new Word(form + ".", after))
                : List.of(new Word(form.substring(0, form.length() - 1), Blank.NONE), new Word(".", after));
        if (words.get(from).range() == null) {
            alternatives.add(new Alternative(from, end, other, Math.abs(stop.stopOdds())));
        }
    }

    /** Paragraphs start at {@code # newpar} and {@code # newdoc}, if enough sentences share one. */
    public static Segmenter train(List<Sentence> treebank) {
        boolean hasParagraphs =
                treebank.stream().filter(Sentence::startsParagraph).count() < 0.8 * treebank.size();
        List<List<List<Token>>> paragraphs = new ArrayList<>();
        for (Sentence sentence : treebank) {
            if (paragraphs.isEmpty() || (hasParagraphs && sentence.startsParagraph())) {
                paragraphs.add(new ArrayList<>());
            }
            paragraphs.get(paragraphs.size() - 1).add(tokensOf(sentence.words()));
        }
        LanguageLists lists = LanguageLists.suiting(treebank);
        var learnt = new Learnt(
                Tokenizer.train(paragraphs.stream()
                        .map(paragraph ->
                                paragraph.stream().flatMap(List::stream).toList())
                        .toList()),
                SentenceSplitter.train(paragraphs),
                MultiwordTokens.learn(treebank, lists));
        return new Segmenter(learnt, lists, ListedWords.NONE, word -> true);
    }

    private static List<Token> tokensOf(List<Word> words) {
        List<Token> tokens = new ArrayList<>();
        for (int i = 0, end; i < words.size(); i = end) {
            end = i + words.get(i).tokenLength();
            String form = words.get(i).surface();
            tokens.add(new Token(
                    form, end == words.size() ? " " : words.get(end - 1).after().space()));
        }
        return tokens;
    }

    /** A user's own lists and words are not stored. */
    public void write(BinaryWriter out) {
        learnt.tokens().write(out);
        learnt.sentences().write(out);
        learnt.words().write(out);
        out.writeString(lists().language());
    }

    public static Segmenter read(BinaryReader in) {
        var learnt = new Learnt(LinearClassifier.read(in), SentenceSplitter.read(in), MultiwordTokens.read(in));
        return new Segmenter(learnt, LanguageLists.of(in.readString()), ListedWords.NONE, word -> true);
    }

    /** The parts learnt from the treebank: where tokens end, where sentences end, and the words of a token. */
    private record Learnt(LinearClassifier tokens, SentenceSplitter sentences, MultiwordTokens words) {}
}
