package org.fsig.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.tools.postag.POSTaggerME;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.Format;
import org.maltparser.concurrent.ConcurrentMaltParserModel;
import org.maltparser.concurrent.ConcurrentMaltParserService;
import org.maltparser.core.exception.MaltChainedException;

/**
 * OpenNLP's tagger followed by MaltParser, with its default algorithm and features and its fast learner, LIBLINEAR. As
 * a program it takes {@code train TREEBANK FILE.mco}, or {@code score FILE.mco TREEBANK}.
 */
public final class Malt {
    // Columns of CoNLL-X.
    private static final int TAG = 3;
    private static final int HEAD = 6;
    private static final int RELATION = 7;

    private final POSTaggerME tagger = OpenNlp.load();
    private final ConcurrentMaltParserModel parser;

    Malt(Path model) throws IOException, MaltChainedException {
        parser = ConcurrentMaltParserService.initializeParserModel(model.toUri().toURL());
    }

    public static void main(String[] args) throws IOException, MaltChainedException {
        if (args[0].equals("train")) {
            train(Path.of(args[1]), Path.of(args[2]).toAbsolutePath());
        } else {
            new Malt(Path.of(args[1])).score(Inputs.read(Format.CONLLU, Path.of(args[2])));
        }
    }

    /** A line of CoNLL-X for each word. */
    String[] parse(String[] words) {
        String[] tags = tagger.tag(words);
        String[] lines = new String[words.length];
        for (int i = 0; i < words.length; i++) {
            lines[i] = line(i, words[i], tags[i]);
        }
        try {
            return parser.parseTokens(lines);
        } catch (MaltChainedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String line(int index, String form, String tag) {
        return (index + 1) + "\t" + form + "\t_\t" + tag + "\t" + tag + "\t_";
    }

    private static void train(Path treebank, Path model) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Sentence sentence : Inputs.read(Format.CONLLU, treebank)) {
            for (int i = 0; i < sentence.words().size(); i++) {
                Word word = sentence.words().get(i);
                lines.add(line(i, word.form(), tagOf(word)) + "\t" + word.link().head() + "\t"
                        + word.link().universalRelation() + "\t_\t_");
            }
            lines.add("");
        }
        Path input = Files.write(Files.createTempFile("malt", ".conll"), lines);
        input.toFile().deleteOnExit();
        String name = model.getFileName().toString().replaceFirst("\\.mco$", "");
        org.maltparser.Malt.main(new String[] {
            "-m", "learn", "-l", "liblinear", "-grl", "root", "-c", name, "-w", model.getParent() + "", "-i", input + ""
        });
    }

    private void score(List<Sentence> treebank) {
        double words = 0;
        int tags = 0;
        int links = 0;
        for (Sentence sentence : treebank) {
            String[] parsed = parse(sentence.forms().toArray(String[]::new));
            for (int i = 0; i < parsed.length; i++) {
                String[] found = parsed[i].split("\t", -1);
                Word gold = sentence.words().get(i);
                boolean rightHead =
                        found[HEAD].equals(String.valueOf(gold.link().head()));
                words++;
                tags += found[TAG].equals(tagOf(gold)) ? 1 : 0;
                links += rightHead && found[RELATION].equals(gold.link().universalRelation()) ? 1 : 0;
            }
        }
        System.out.printf("OpenNLP and MaltParser: upos %.2f, las %.2f%n", 100 * tags / words, 100 * links / words);
    }

    private static String tagOf(Word word) {
        return word.readings().get(0).tags().get(0);
    }
}
