package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.fsig.run.Quiet;

/** Grammars and sentences for tests. */
public final class Grammars {
    /** The terminals of a random grammar are the symbols below this number. */
    public static final int TERMINALS = 2;

    private Grammars() {}

    public static Cfg parse(String text) {
        return CfgReader.read(Quiet.FILES.open(text, "g.cfg"), warning -> {});
    }

    /** A small grammar, which may have empty, cyclic and useless rules. */
    public static Cfg random(Random random) {
        var builder = new Cfg.Builder();
        for (int terminal = 0; terminal < TERMINALS; terminal++) {
            builder.terminal(Character.toString('a' + terminal));
        }
        int nonterminals = 1 + random.nextInt(4);
        for (int i = 0; i < nonterminals; i++) {
            int left = builder.nonterminal(Character.toString('A' + i));
            for (int rules = 1 + random.nextInt(3); rules > 0; rules--) {
                var right = new IntArrayList();
                for (int length = random.nextInt(4); length > 0; length--) {
                    right.add(
                            random.nextBoolean()
                                    ? random.nextInt(TERMINALS)
                                    : TERMINALS + random.nextInt(nonterminals));
                }
                builder.add(left, right);
            }
        }
        return builder.build(TERMINALS);
    }

    /** Every string over the terminals of a random grammar, up to a length, the shorter first. */
    public static List<int[]> strings(int maxLength) {
        List<int[]> strings = new ArrayList<>(List.of(new int[0]));
        for (int i = 0; strings.get(i).length < maxLength; i++) {
            for (int terminal = 0; terminal < TERMINALS; terminal++) {
                int[] longer = Arrays.copyOf(strings.get(i), strings.get(i).length + 1);
                longer[longer.length - 1] = terminal;
                strings.add(longer);
            }
        }
        return strings;
    }

    public static String spell(Cfg grammar) {
        return grammar.productions().stream().map(grammar::spell).collect(Collectors.joining("\n"));
    }
}
