package org.fsig.cli.cfg;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.fsig.automata.BudgetException;
import org.fsig.base.LineReader;
import org.fsig.cli.cfg.VerdictWriter.Judged;
import org.fsig.document.Sentence;
import org.fsig.format.common.SentenceReader;
import org.fsig.tools.filter.Verdict;
import org.fsig.tools.filter.lists.Hypothesis;
import org.fsig.tools.filter.lists.NbestLines;
import org.fsig.tools.filter.lists.ScoreKind;
import org.fsig.tools.filter.lists.Utterances;

/** Filters one input whose hypotheses are judged one by one: lines, an n-best list, or the sentences of a text. */
final class LineFiltering {
    private final FilterRun run;
    private final LineReader lines;
    private final Writer out;

    LineFiltering(FilterRun run, LineReader lines, Writer out) {
        this.run = run;
        this.lines = lines;
        this.out = out;
    }

    void filterLines() throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            filter(Hypothesis.ofLine(line, lines.place()));
            flushIfIdle();
        }
    }

    /** The order of the lines is kept, unless only the best of each utterance are wanted. */
    void filterList(ScoreKind scores) throws IOException {
        NbestLines list = run.listOf(lines);
        Integer wanted = run.settings.nbest();
        if (wanted == null) {
            for (Hypothesis next = list.read(); next != null; next = list.read()) {
                filter(next);
                flushIfIdle();
            }
            return;
        }
        var utterances = new Utterances(list, scores, false);
        for (List<Utterances.Ranked> rivals = utterances.next(); !rivals.isEmpty(); rivals = utterances.next()) {
            int kept = 0;
            for (int i = 0; i < rivals.size() && kept < wanted; i++) {
                kept += filter(rivals.get(i).hypothesis()) ? 1 : 0;
            }
        }
    }

    /** A sentence is printed on one line, however it was wrapped. */
    void filterText(SentenceReader reader) throws IOException {
        int count = 0;
        for (Sentence next = reader.read(); next != null; next = reader.read()) {
            if (!next.words().isEmpty()) {
                filter(next.forTagging(), Integer.toString(++count));
            }
            flushIfIdle();
        }
    }

    private void filter(Sentence sentence, String id) throws IOException {
        List<String> chunks = Hypothesis.split(sentence.text());
        String text = String.join(" ", chunks);
        if (run.settings.loose()) {
            Hypothesis hypothesis = Hypothesis.ofWords(sentence.text(), id, chunks, sentence.place());
            filter(
                    hypothesis,
                    text,
                    () -> run.filter.judge(chunks, run.budget.fresh()),
                    offset -> sentence.offset() + hypothesis.offsetInLine(offset));
        } else {
            filter(
                    Hypothesis.ofWords(text, id, run.filter.wordsOf(sentence), sentence.place()),
                    text,
                    () -> run.filter.judge(sentence, run.budget.fresh()),
                    offset -> sentence.offset() + offset);
        }
    }

    private boolean filter(Hypothesis hypothesis) throws IOException {
        return filter(
                hypothesis,
                hypothesis.line(),
                () -> run.filter.judge(hypothesis.words(), run.budget.fresh()),
                hypothesis::offsetInLine);
    }

    /** Says whether the hypothesis was kept. */
    private boolean filter(Hypothesis hypothesis, String text, Supplier<Verdict> judge, IntToLongFunction offsets)
            throws IOException {
        try {
            boolean unknown = run.reportUnknownWords(hypothesis.place().toString(), hypothesis.words());
            Supplier<Judged> judged =
                    () -> new Judged(hypothesis.place(), text, judge.get(), offsets, run.tagsOf(hypothesis.words()));
            if (run.settings.stretches()) {
                if (!unknown && run.verdicts.why()) {
                    run.verdicts.explain(hypothesis.place() + ": rejected", judged.get());
                }
                return run.printStretches(hypothesis.id(), hypothesis.words(), out);
            }
            // An unknown word has been explained already.
            return (!unknown || run.verdicts.scores() || run.verdicts.json()) && run.verdicts.write(judged.get(), out);
        } catch (BudgetException e) {
            BudgetException named = e.naming(hypothesis.place(), "the hypothesis");
            run.reportLimit(named, "");
            run.verdicts.writeFailure(hypothesis.place(), text, named.problem(), out);
            return false;
        }
    }

    private void flushIfIdle() throws IOException {
        if (!lines.ready()) {
            out.flush();
        }
    }
}
