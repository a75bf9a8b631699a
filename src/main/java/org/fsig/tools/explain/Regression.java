package org.fsig.tools.explain;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.base.FileAccess;
import org.fsig.base.LineReader;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Blank;
import org.fsig.document.Notes;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.Format;
import org.fsig.format.common.ReadingOptions;
import org.fsig.tagger.Tagged;

/** Compares the analyses of a corpus with those that were accepted earlier, which lie beside it as a CG stream. */
public final class Regression {

    private final Path file;
    private final List<Tagged> analyses;

    public Regression(Path corpus, List<Tagged> analyses) {
        file = corpus.resolveSibling(
                String.valueOf(corpus.getFileName()).replaceFirst("(\\.[^.]+?)?(\\.gz)?$", "") + ".expected.cg");
        this.analyses = analyses;
    }

    /** The file of the accepted analyses: {@code a.expected.cg} for {@code a.txt}. */
    public Path file() {
        return file;
    }

    /** A report on each sentence that differs, is new or is gone. Sentences are matched by their words. */
    public List<String> differences(FileAccess files) {
        Map<List<String>, Deque<Sentence>> expected = new LinkedHashMap<>();
        if (files.isFile(file)) {
            try (LineReader lines = files.open(file)) {
                read(lines)
                        .forEach(sentence -> expected.computeIfAbsent(sentence.forms(), forms -> new ArrayDeque<>())
                                .add(sentence));
            }
        }
        List<String> reports = new ArrayList<>();
        for (Tagged analysis : analyses) {
            // Going through the stream makes the two alike in all that the stream does not keep.
            Sentence now = read(LineReader.of(write(analysis), file.toString())).get(0);
            Sentence before =
                    expected.getOrDefault(now.forms(), new ArrayDeque<>()).poll();
            String report = before == null ? "  has no accepted analysis\n" : compare(before, now);
            if (!report.isEmpty()) {
                reports.add(TextReport.heading(analysis.sentence()) + report);
            }
        }
        expected.values().stream()
                .flatMap(Deque::stream)
                .forEach(gone -> reports.add(TextReport.heading(gone) + "  is no longer in the corpus\n"));
        return reports;
    }

    /** The content of the {@link #file} that makes the present analyses the accepted ones. */
    public String accepted() {
        return analyses.stream().map(Regression::write).collect(Collectors.joining());
    }

    private static String compare(Sentence before, Sentence now) {
        String words = TextReport.of(Change.between(Choice.firstOf(before), Choice.firstOf(now)));
        return isParsed(before) == isParsed(now)
                ? words
                : (isParsed(now) ? "  now has a parse\n" : "  now has no parse\n") + words;
    }

    private static boolean isParsed(Sentence sentence) {
        return sentence.notes().droppedRules().isEmpty();
    }

    private static String write(Tagged analysis) {
        Notes notes = Notes.NONE.withWarnings(analysis.sentence().notes().droppedRules(), false);
        List<Word> bare = analysis.sentence().words().stream()
                .map(word -> new Word(word.form(), Blank.SPACE).withAnalysis(word.readings(), word.boundaries()))
                .toList();
        var out = new Utf8Builder();
        Format.CG.write(new Sentence(analysis.sentence().place(), bare).withNotes(notes), out);
        return out.toString();
    }

    /** Reads accepted analyses. Only blank lines end sentences here, since a full stop may lie inside one. */
    private static List<Sentence> read(LineReader lines) {
        var options = new ReadingOptions(Set.of(), ReadingOptions.LineBreaks.MAYBE, false);
        return Format.CG
                .reader(lines, options, () -> {
                    throw new AssertionError("a CG stream has its words");
                })
                .readAll();
    }
}
