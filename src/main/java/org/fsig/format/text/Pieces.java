package org.fsig.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.format.common.Limits;

/**
 * Cuts up a chunk, which is the text between two spaces, if the segmenter cannot take it as it is. Terminal codes and
 * encoded data are no prose, and a long line of a script without spaces goes in pieces.
 */
final class Pieces {
    private static final int MAX_PIECE_LENGTH = 1000;
    private static final char ESCAPE = '\u001b';
    private static final String PAUSES = "。！？；，、";

    /** ECMA-48's control sequences, which colour text; its commands, which make links; and its choice of characters. */
    private static final Pattern CODES =
            Pattern.compile("(?:\\e\\[[0-?]*+[@-~]|\\e][^\\a\\e]*+(?:\\a|\\e\\\\)|\\e\\([0-~])++");

    private Pieces() {}

    static boolean isWhole(String chunk) {
        return chunk.length() <= MAX_PIECE_LENGTH && chunk.indexOf(ESCAPE) < 0;
    }

    /** The last piece gets the space after the chunk. */
    static List<Piece> of(String chunk, String space) {
        List<Piece> pieces = new ArrayList<>();
        Matcher codes = CODES.matcher(chunk);
        int start = 0;
        while (codes.find()) {
            cut(chunk.substring(start, codes.start()), pieces);
            pieces.add(new Piece(codes.group(), "", false));
            start = codes.end();
        }
        cut(chunk.substring(start), pieces);
        Piece last = pieces.remove(pieces.size() - 1);
        if (!last.isProse()
                && !pieces.isEmpty()
                && pieces.get(pieces.size() - 1).isProse()) {
            // The segmenter must see that a space follows the word before a closing code.
            pieces.add(new Piece(pieces.remove(pieces.size() - 1).text(), last.text() + space, true));
        } else {
            pieces.add(new Piece(last.text(), space, last.isProse()));
        }
        return pieces;
    }

    private static void cut(String text, List<Piece> pieces) {
        if (2 * text.chars().filter(c -> c < 0x80).count() > text.length()) {
            pieces.add(new Piece(text, "", text.length() <= Limits.MAX_TOKEN_LENGTH));
            return;
        }
        for (int start = 0, end; start < text.length(); start = end) {
            int limit = Math.min(text.length(), start + MAX_PIECE_LENGTH);
            end = limit;
            while (limit < text.length() && end > start && PAUSES.indexOf(text.charAt(end - 1)) < 0) {
                end--;
            }
            end = end > start ? end : Character.isLowSurrogate(text.charAt(limit)) ? limit + 1 : limit;
            pieces.add(new Piece(text.substring(start, end), "", true));
        }
    }

    /** A part of a chunk, and the space after it. */
    record Piece(String text, String space, boolean isProse) {}
}
