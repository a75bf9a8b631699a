package org.fsig.tools.filter.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.base.Setting;
import org.jspecify.annotations.Nullable;

/** Cuts a Kaldi text archive into lattices: each is a key line, then arcs and final states, then a blank line. */
public final class KaldiReader implements LatticeReader {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final String BINARY_MARK = " \0B";

    private final LineReader lines;
    private final Map<String, String> words;
    private final double acousticScale;
    private boolean warned;

    /** Whether the archive has had a word that is written out. Without a table, 0 is then a word too. */
    private boolean spellsWords;

    /** A key that came where a blank line should have. */
    private @Nullable String early;

    /** Opens an archive. With an empty {@link WordTable}, the labels are the words. */
    public KaldiReader(LineReader lines, Map<String, String> words, double acousticScale) {
        this.lines = lines;
        this.words = words;
        this.acousticScale = acousticScale;
    }

    static String[] fields(String line) {
        return SPACE.split(line.strip(), -1);
    }

    @Override
    public @Nullable Unparsed next() {
        String key = early;
        early = null;
        while (key == null || key.isBlank()) {
            key = lines.readLine();
            if (key == null) {
                return null;
            }
        }
        if (key.contains(BINARY_MARK)) {
            throw lines.error("this archive is binary; convert it with: lattice-copy ark:FILE ark,t:-");
        }
        String[] keyFields = fields(key);
        Place place = lines.place();
        List<String[]> body = new ArrayList<>();
        String line = lines.readLine();
        for (; line != null && !line.isBlank(); line = lines.readLine()) {
            String[] fields = fields(line);
            if (fields.length == 1 && !Numbers.isIndex(fields[0])) {
                early = line;
                break;
            }
            body.add(fields);
        }
        boolean ended = line != null && early == null;
        spellsWords |= body.stream().anyMatch(KaldiLattice::spellsWord);
        boolean isNumbered = !words.isEmpty() || !spellsWords;
        return () -> {
            if (keyFields.length > 1) {
                throw new WordLattice.Origin("without a name", place)
                        .error(place.line(), "expected a key alone on the line");
            }
            var origin = new WordLattice.Origin(keyFields[0], place);
            Parsed parsed = new KaldiLattice(origin, words, isNumbered, acousticScale).parse(body, ended);
            warnOfNumbers(parsed.lattice().vocabulary());
            return parsed;
        };
    }

    private void warnOfNumbers(List<String> vocabulary) {
        if (!warned
                && words.isEmpty()
                && !spellsWords
                && !vocabulary.isEmpty()
                && vocabulary.stream().allMatch(Numbers::isIndex)) {
            warned = true;
            lines.warn("the labels are numbers, and are taken as words"
                    + lines.settings().advice(Setting.WORD_TABLE, "; %s names their table"));
        }
    }
}
