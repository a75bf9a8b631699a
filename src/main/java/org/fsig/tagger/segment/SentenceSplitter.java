package org.fsig.tagger.segment;

import java.util.ArrayList;
import java.util.List;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.base.Characters;
import org.fsig.tagger.segment.LinearClassifier.Example;
import org.fsig.tagger.segment.LinearClassifier.Question;

/**
 * Decides between two tokens whether a sentence ends, with or without punctuation.
 *
 * @param endingLength the most letters of a word's ending that the classifier was trained to look at
 */
record SentenceSplitter(LinearClassifier classifier, int endingLength) {
    private static final int ENDING_LENGTH = 3;

    /** The number of tokens after a gap that the splitter looks at. */
    private static final int LOOK_AHEAD = 3;

    /** The number of features at a gap, unless a word's ending adds more. */
    private static final int TEMPLATES = 22;

    /** The log odds that the sentence which began at one token ends before another. */
    float odds(TokenList tokens, int start, int gap) {
        return isPossible(tokens, gap)
                ? classifier.score(question(tokens, start, gap, endingLength))
                : Float.NEGATIVE_INFINITY;
    }

    /** Whether a sentence could end here. It cannot at most gaps: between lower-case words, or inside a chunk. */
    private static boolean isPossible(TokenList tokens, int gap) {
        Token before = tokens.get(gap - 1);
        Token after = tokens.get(gap);
        if (before.isGlued()) {
            return Forms.endsSentence(before) && Characters.isLetter(Forms.firstCodePoint(after.form()));
        }
        return !Characters.isLowerCase(after.first())
                || Forms.kind(before.isAscii() ? before.last() : before.form().codePointBefore(before.length())) != 'x';
    }

    private static Question question(TokenList tokens, int start, int gap, int endingLength) {
        // Indexes 0 to 2 are the tokens before the gap, and 3 to 5 those after it.
        int[] word = new int[2 * LOOK_AHEAD];
        int[] shape = new int[2 * LOOK_AHEAD];
        int end = Math.min(tokens.size(), gap + LOOK_AHEAD);
        for (int i = Math.max(start, gap - LOOK_AHEAD); i < end; i++) {
            word[i - gap + LOOK_AHEAD] = tokens.get(i).wordHash();
            shape[i - gap + LOOK_AHEAD] = tokens.get(i).shapeHash();
        }
        int spacing = (tokens.get(gap - 1).isGlued() ? 1 : 0) + (tokens.get(gap).isGlued() ? 2 : 0);
        int length = Integer.numberOfLeadingZeros(gap - start);
        int first = tokens.get(start).wordHash();
        int brackets = openBrackets(tokens, start, gap);
        var features = new FeatureList(TEMPLATES);
        features.add(0, 0);
        features.add(1, word[2]);
        features.add(2, word[3]);
        features.add(3, shape[2], shape[3], spacing);
        features.add(4, word[2], shape[3]);
        features.add(5, shape[2], word[3]);
        features.add(6, word[1], word[2]);
        features.add(7, word[3], word[4]);
        features.add(8, word[2], word[3]);
        features.add(9, shape[1], shape[2], shape[3]);
        features.add(10, shape[2], shape[3], shape[4]);
        features.add(11, shape[3], word[4]);
        features.add(12, word[1], shape[2], shape[3]);
        features.add(13, length, shape[2], shape[3]);
        features.add(14, first, length, shape[2]);
        features.add(15, shape[0], shape[1], shape[2]);
        features.add(16, shape[3], shape[4], shape[5]);
        features.add(17, shape[2], spacing & 1);
        features.add(18, brackets, shape[2]);
        features.add(19, brackets, shape[3], spacing);
        features.add(20, tokens.get(start).shapeHash(), shape[2], shape[3]);
        features.add(21, first, word[2]);
        addEndings(tokens, gap, endingLength, length, features);
        return new Question(features.toArray(), Forms.endsSentence(tokens.get(gap - 1)) ? 1 : -3);
    }

    /** In a script without capitals, such as Korean, a verb's ending may be all that shows the end of a sentence. */
    private static void addEndings(TokenList tokens, int gap, int endingLength, int length, FeatureList features) {
        Token before = tokens.get(gap - 1);
        Token after = tokens.get(gap);
        if (!before.isAscii() && Character.getType(before.last()) == Character.OTHER_LETTER) {
            for (int size = 1; size <= endingLength; size++) {
                int ending = before.form()
                        .substring(Math.max(0, before.length() - size))
                        .hashCode();
                features.add(22, ending, size);
                features.add(23, ending, size, after.first());
                features.add(24, ending, size, after.last());
                features.add(25, ending, size, length);
            }
        }
    }

    /** Whether a bracket is open, and whether a quotation is. Only the last tokens count, to stay linear. */
    private static int openBrackets(TokenList tokens, int start, int gap) {
        int brackets = 0;
        int quotes = 0;
        for (int i = Math.max(start, gap - 60); i < gap; i++) {
            Token token = tokens.get(i);
            brackets += token.bracketDepth();
            quotes += token.doubleQuotes();
        }
        return (brackets > 0 ? 2 : 0) + quotes % 2;
    }

    /** Trains the classifier on paragraphs, each a list of sentences. */
    static SentenceSplitter train(List<List<List<Token>>> paragraphs) {
        List<Example> examples = new ArrayList<>();
        for (List<List<Token>> paragraph : paragraphs) {
            TokenList tokens =
                    TokenList.of(paragraph.stream().flatMap(List::stream).toList());
            int start = 0;
            for (List<Token> sentence : paragraph) {
                int end = start + sentence.size();
                for (int gap = start + 1; gap <= end && gap < tokens.size(); gap++) {
                    if (isPossible(tokens, gap)) {
                        examples.add(new Example(question(tokens, start, gap, ENDING_LENGTH), gap == end));
                    }
                }
                start = end;
            }
        }
        return new SentenceSplitter(LinearClassifier.train(examples), ENDING_LENGTH);
    }

    void write(BinaryWriter out) {
        classifier.write(out);
        out.writeInt(endingLength);
    }

    static SentenceSplitter read(BinaryReader in) {
        return new SentenceSplitter(LinearClassifier.read(in), in.readInt());
    }
}
