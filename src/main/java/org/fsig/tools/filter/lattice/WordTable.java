package org.fsig.tools.filter.lattice;

import java.util.HashMap;
import java.util.Map;
import org.fsig.base.LineReader;

/** Kaldi's {@code words.txt}: a word and its number on each line. */
public final class WordTable {
    private WordTable() {}

    /** The words, by their numbers as written. */
    public static Map<String, String> read(LineReader lines) {
        Map<String, String> words = new HashMap<>();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.isBlank()) {
                continue;
            }
            String[] fields = KaldiReader.fields(line);
            if (fields.length != 2 || !Numbers.isIndex(fields[1])) {
                throw lines.error("expected a word and its number");
            }
            if (words.put(fields[1], fields[0]) != null) {
                throw lines.error("the number " + fields[1] + " is given twice");
            }
        }
        if (words.isEmpty()) {
            throw lines.error("the word table is empty");
        }
        return words;
    }
}
