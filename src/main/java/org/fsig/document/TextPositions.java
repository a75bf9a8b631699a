package org.fsig.document;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Where each word lies in the {@linkplain Sentence#text text of its sentence}. The words of a token each have their own
 * place if they spell it, as {@code ca} and {@code n't} do, and otherwise that of the whole token.
 */
public final class TextPositions {
    private final Sentence sentence;
    private final String text;

    // For each word, its start and then its end, in chars.
    private final int[] own;
    private final int[] tokens;

    private final boolean hasSurrogatePairs;

    public TextPositions(Sentence sentence) {
        this.sentence = sentence;
        text = sentence.text();
        hasSurrogatePairs = text.codePointCount(0, text.length()) < text.length();
        List<Word> words = sentence.words();
        own = new int[2 * words.size()];
        tokens = new int[own.length];
        for (int i = 0, start = 0, next; i < words.size(); i = next) {
            next = i + words.get(i).tokenLength();
            int end = start + words.get(i).surface().length();
            boolean isSpelt = next > i + 1 && isSpelt(words.subList(i, next));
            for (int part = i, at = start; part < next; part++) {
                tokens[2 * part] = start;
                tokens[2 * part + 1] = end;
                own[2 * part] = at;
                at += isSpelt ? words.get(part).form().length() : 0;
                own[2 * part + 1] = isSpelt ? at : end;
            }
            start = end + words.get(next - 1).after().space().length();
        }
    }

    private static boolean isSpelt(List<Word> token) {
        String forms = token.stream().map(Word::form).collect(Collectors.joining());
        return forms.replace('’', '\'').equalsIgnoreCase(token.get(0).surface().replace('’', '\''));
    }

    public String text() {
        return text;
    }

    /** The index in the text of the first char of a word, which is counted from 0. */
    public int start(int word) {
        return own[2 * word];
    }

    public int end(int word) {
        return own[2 * word + 1];
    }

    /** The start of the word's whole token. After the last word, that is the end of the last token. */
    public int tokenStart(int word) {
        return tokens[Math.min(2 * word, tokens.length - 1)];
    }

    public int tokenEnd(int word) {
        return tokens[2 * word + 1];
    }

    /** Turns an index in the sentence's text into an offset in the document's text, in code points. */
    public long offsetOf(int index) {
        return Math.max(0, sentence.offset()) + (hasSurrogatePairs ? text.codePointCount(0, index) : index);
    }
}
