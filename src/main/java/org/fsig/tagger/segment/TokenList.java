package org.fsig.tagger.segment;

import java.util.Arrays;
import java.util.List;

/** A list of tokens. The rules read it many times for each token, so it is a final class over an array. */
final class TokenList {
    private Token[] tokens;
    private int size;

    TokenList(int capacity) {
        tokens = new Token[capacity];
    }

    static TokenList of(List<Token> list) {
        var tokens = new TokenList(list.size());
        list.forEach(tokens::add);
        return tokens;
    }

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    Token get(int index) {
        return tokens[index];
    }

    Token last() {
        return tokens[size - 1];
    }

    void add(Token token) {
        if (size == tokens.length) {
            tokens = Arrays.copyOf(tokens, 2 * size + 1);
        }
        tokens[size++] = token;
    }

    /** The length of the tokens' text, with the space after each. */
    int codePoints() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += tokens[i].codePoints();
        }
        return count;
    }

    /** Takes out so many tokens from the start, and returns them. */
    TokenList removeFirst(int count) {
        var first = new TokenList(count);
        System.arraycopy(tokens, 0, first.tokens, 0, count);
        first.size = count;
        System.arraycopy(tokens, count, tokens, 0, size - count);
        Arrays.fill(tokens, size - count, size, null);
        size -= count;
        return first;
    }
}
