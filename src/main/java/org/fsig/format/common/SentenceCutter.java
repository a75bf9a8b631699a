package org.fsig.format.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/** Holds the words of a stream that does not mark every sentence, until it is known where they end. */
public final class SentenceCutter {
    private final String format;
    private final Set<String> delimiters;
    private final LineReader lines;
    private final List<Entry> entries = new ArrayList<>();
    private Blank before = Blank.NONE;
    private String beforeSource = "";
    private long length;

    public SentenceCutter(String format, Set<String> delimiters, LineReader lines) {
        this.format = format;
        this.delimiters = delimiters;
        this.lines = lines;
    }

    /** Sets what comes before the first word. */
    public void lead(Blank blank, String source) {
        before = blank;
        beforeSource = source;
    }

    /** The source is all the input from the start of the word to the start of the next. */
    public void add(Word word, String source, Place place, @Nullable InputException flaw) {
        entries.add(new Entry(Extras.restore(word), source, place, flaw));
        length += source.length();
        Limits.checkRecord(length, place);
    }

    public int size() {
        return entries.size();
    }

    public boolean isEmpty() {
        return entries.isEmpty() && beforeSource.isEmpty();
    }

    /** How many words there are up to the first delimiter that a new sentence follows, or 0 if there is none. */
    public int firstCut() {
        boolean delimited = false;
        for (int i = 0; i + 1 < entries.size(); i++) {
            Word word = entries.get(i).word();
            String next = entries.get(i + 1).word().form();
            delimited = delimiters.contains(word.form()) || (delimited && closes(word.form()));
            boolean closerFollows = closes(next) && (word.after().space().isEmpty() || !next.matches("[\"']"));
            if (delimited && !closerFollows && !delimiters.contains(next)) {
                return i + 1;
            }
        }
        return 0;
    }

    private static boolean closes(String form) {
        return form.length() == 1
                && ("\"'".contains(form)
                        || Character.getType(form.charAt(0)) == Character.END_PUNCTUATION
                        || Character.getType(form.charAt(0)) == Character.FINAL_QUOTE_PUNCTUATION);
    }

    /** Whether the buffered words exceed the limit on a sentence, so that {@link #takeOverlong} must be called. */
    public boolean isOverlong() {
        return entries.size() > Limits.MAX_SENTENCE_LENGTH;
    }

    public Sentence takeOverlong() {
        lines.warn(Limits.overlongSentence());
        return take(Limits.MAX_SENTENCE_LENGTH, "");
    }

    /** Takes out the first words as a sentence. */
    public Sentence take(int count, String flushMark) {
        List<Entry> taken = List.copyOf(entries.subList(0, count));
        entries.subList(0, count).clear();
        var source = new StringBuilder(beforeSource);
        taken.forEach(entry -> source.append(entry.source()));
        length -= source.length() - beforeSource.length();
        Blank lead = before;
        lead(new Blank("", List.of(), new Verbatim(format, "")), "");
        var verbatim = new Verbatim(format, source.toString());
        Place place = taken.isEmpty() ? lines.place() : taken.get(0).place();
        for (Entry entry : taken) {
            if (entry.flaw() != null) {
                throw new MalformedRecordException(entry.flaw(), place, verbatim, flushMark);
            }
        }
        List<Word> words = Ranges.withoutBroken(taken.stream().map(Entry::word).toList());
        return new Sentence(place, lead, words, flushMark, verbatim);
    }

    private record Entry(
            Word word, String source, Place place, @Nullable InputException flaw) {}
}
