package org.fsig.cli.cfg;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.fsig.automata.BudgetException;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.cli.cfg.VerdictWriter.Judged;
import org.fsig.document.Sentence;
import org.fsig.format.common.SentenceReader;
import org.fsig.tools.filter.Hypothesis;
import org.fsig.tools.filter.NbestLines;
import org.fsig.tools.filter.RankOrder;
import org.fsig.tools.filter.Verdict;

/** Filters one input whose hypotheses are judged one by one: lines, an n-best list, or the sentences of a text. */
final class LineFiltering {
    private final FilterRun run;
    private final LineReader lines;
    private final Writer out;
    private final Map<String, Integer> printedByUtterance = new HashMap<>();

    LineFiltering(FilterRun run, LineReader lines, Writer out) {
        this.run = run;
        this.lines = lines;
        this.out = out;
    }

    void filterLines() throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            filter(Hypothesis.ofLine(line, lines.place()), line);
            flushIfIdle();
        }
    }

    /** The order of the lines is kept, unless only the best of each utterance are wanted. */
    void filterList() throws IOException {
        var parser = new NbestLines(run.settings.nonWords());
        var order = new RankOrder();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            try {
                if (!Hypothesis.split(line).isEmpty()) {
                    var next = new RankOrder.Line(parser.parse(line, lines.place()), line);
                    filter(run.settings.nbest() == null ? List.of(next) : order.add(next));
                }
            } catch (InputException e) {
                run.reportBadInput(e);
            }
            flushIfIdle();
        }
        filter(order.drain());
    }

    /** A sentence is printed on one line, however it was wrapped. */
    void filterText(SentenceReader reader) throws IOException {
        int count = 0;
        for (Sentence next = reader.read(); next != null; next = reader.read()) {
            Sentence sentence = next.forTagging();
            if (!sentence.words().isEmpty()) {
                String id = Integer.toString(++count);
                filter(
                        Hypothesis.ofWords(id, sentence.forms(), sentence.place()),
                        String.join(" ", Hypothesis.split(sentence.text())),
                        () -> run.filter.judge(sentence, run.budget.fresh()),
                        offset -> sentence.offset() + offset);
            }
            flushIfIdle();
        }
    }

    private void filter(List<RankOrder.Line> due) throws IOException {
        for (RankOrder.Line line : due) {
            filter(line.hypothesis(), line.text());
        }
    }

    private void filter(Hypothesis hypothesis, String line) throws IOException {
        filter(
                hypothesis,
                line,
                () -> run.filter.judge(hypothesis.words(), run.budget.fresh()),
                offset -> hypothesis.offsetIn(line, offset));
    }

    private void filter(Hypothesis hypothesis, String text, Supplier<Verdict> judge, IntToLongFunction offsets)
            throws IOException {
        Integer wanted = run.settings.nbest();
        if (wanted != null && printedByUtterance.getOrDefault(hypothesis.utterance(), 0) >= wanted) {
            return;
        }
        try {
            boolean unknown = run.reportUnknownWords(hypothesis.place().toString(), hypothesis.words());
            var judged = new Judged(hypothesis.place(), text, judge.get(), offsets);
            boolean printed;
            if (run.settings.stretches()) {
                if (!unknown) {
                    run.verdicts.explain(hypothesis.place() + ": rejected", judged);
                }
                printed = run.printStretches(hypothesis.id(), hypothesis.words(), out);
            } else {
                // An unknown word has been explained already.
                printed = (!unknown || run.verdicts.scores() || run.verdicts.json()) && run.verdicts.write(judged, out);
            }
            if (printed && wanted != null) {
                printedByUtterance.merge(hypothesis.utterance(), 1, Integer::sum);
            }
        } catch (BudgetException e) {
            run.reportLimit(e.naming(hypothesis.place(), "the hypothesis"), "");
        }
    }

    private void flushIfIdle() throws IOException {
        if (!lines.ready()) {
            out.flush();
        }
    }
}
