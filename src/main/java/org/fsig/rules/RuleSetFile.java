package org.fsig.rules;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.fsig.automata.Language;
import org.fsig.base.BinaryFormat;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.base.Place;
import org.fsig.document.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The {@code .fsg} file. It holds the rules; then the merges, each with the numbers of its members and, if there are
 * several, their product; the mappings; and last, as a whole file or as no bytes, the grammar for use without the
 * network. {@link RuleSetMigration} converts older versions. They have fewer kinds of test among their hidden symbols.
 *
 * <p>A place has no folder, so that the same source gives the same bytes wherever it lies.
 */
public final class RuleSetFile {
    private static final BinaryFormat FORMAT = new BinaryFormat("compiled rule file", "\u0089FSG\r\n", 3);

    // The kinds of lazy part.
    private static final int NONE = 0;
    private static final int OCCURRENCES = 1;
    private static final int GRAMMAR = 2;

    private RuleSetFile() {}

    public static boolean startsFile(byte[] bytes) {
        return FORMAT.startsFile(bytes);
    }

    public static byte[] write(RuleSet grammar) {
        return FORMAT.write(out -> {
            var automata = new AutomatonWriter(out);
            var numbers = new IdentityHashMap<Rule, Integer>();
            out.writeList(grammar.rules(), rule -> writeRule(out, automata, rule));
            IntStream.range(0, grammar.rules().size())
                    .forEach(i -> numbers.put(grammar.rules().get(i), i));
            out.writeList(grammar.merged(), automaton -> {
                List<Rule> members = automaton.merge().members();
                out.writeInts(members.stream().mapToInt(numbers::get).toArray());
                if (members.size() > 1) {
                    automata.writeLanguage(automaton.merge().language());
                }
            });
            out.writeList(grammar.mappings(), mapping -> {
                automata.writeLanguage(mapping.words());
                out.writeList(mapping.functions(), out::writeString);
            });
            out.writeBytes(grammar.dependsOnWeights() ? write(grammar.withoutNetwork()) : new byte[0]);
        });
    }

    public static RuleSet read(byte[] bytes, String file) {
        return FORMAT.readVersioned(bytes, file, (stored, version) -> {
            BinaryReader in = RuleSetMigration.upgrade(stored, version);
            var automata = new AutomatonReader(in);
            List<Rule> rules = in.readList(() -> readRule(in, automata));
            List<Merge> merges = in.readList(() -> {
                List<Rule> members = in.readList(() -> rules.get(in.readInt()));
                return members.size() == 1 ? Merge.of(members.get(0)) : new Merge(members, automata.readLanguage());
            });
            List<FunctionMapping> mappings =
                    in.readList(() -> new FunctionMapping(automata.readLanguage(), in.readList(in::readString)));
            byte[] variant = version < 3 ? new byte[0] : in.readBytes();
            return RuleSet.of(rules, mappings, merges, variant.length == 0 ? null : () -> read(variant, file));
        });
    }

    private static void writeRule(BinaryWriter out, AutomatonWriter automata, Rule rule) {
        out.writeString(rule.name());
        out.writeString(rule.place().fileName());
        out.writeInt(rule.place().line());
        out.writeBoolean(rule.coarse());
        out.writeFloat(rule.cost());
        automata.writeLanguage(rule.language());
        out.writeList(rule.activation().sets(), automata::writeSymbols);
        out.writeString(rule.comment());
        out.writeBoolean(rule.strict());
        if (rule.lazyPart() instanceof Occurrences occurrences) {
            out.writeInt(OCCURRENCES);
            automata.writeLanguage(occurrences.marked());
        } else if (rule.lazyPart() instanceof CompactGrammar grammar) {
            out.writeInt(GRAMMAR);
            automata.writeGrammar(grammar);
        } else {
            out.writeInt(NONE);
        }
    }

    private static Rule readRule(BinaryReader in, AutomatonReader automata) {
        String name = in.readString();
        var place = new Place(in.readString(), in.readInt());
        boolean coarse = in.readBoolean();
        float cost = in.readFloat();
        Language<Symbol> language = automata.readLanguage();
        var activation = new Activation(in.readList(automata::readSymbols));
        String comment = in.readString();
        boolean strict = in.readBoolean();
        LazyPart lazyPart = readLazyPart(in, automata);
        return new Rule(name, place, comment, coarse, cost, strict, language, activation, lazyPart, List.of());
    }

    private static @Nullable LazyPart readLazyPart(BinaryReader in, AutomatonReader automata) {
        return switch (in.readInt()) {
            case NONE -> null;
            case OCCURRENCES -> new Occurrences(automata.readLanguage());
            case GRAMMAR -> automata.readGrammar();
            default -> throw new IllegalArgumentException("unknown kind of lazy part");
        };
    }
}
