package org.fsig.cfg.features;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fsig.cfg.features.Structure.ABSENT;
import static org.fsig.cfg.features.Structure.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.base.InputException;
import org.fsig.cfg.features.SlowTypes.Claim;
import org.fsig.cfg.features.SlowTypes.Node;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.cfg.tdl.TdlReader;
import org.fsig.run.Quiet;
import org.junit.jupiter.api.Test;

/** Expansion, unification, subsumption and the quick check agree with {@link SlowTypes}. */
class TypedUnificationTest {
    private static final String VALUE = "VALUE";

    private static FeatureGrammar read(SlowTypes types, List<List<Claim>> entries) {
        var text = new StringBuilder(":begin :type.\n" + types.definitions);
        text.append(
                "entry := *top* & [ ORTH string, VALUE *top* ].\n:end :type.\n:begin :instance :status lex-entry.\n");
        for (int i = 0; i < entries.size(); i++) {
            text.append("e" + i + " := entry & [ ORTH \"w\" ]" + SlowTypes.spell(entries.get(i)) + ".\n");
        }
        byte[] bytes = text.append(":end :instance.\n").toString().getBytes(UTF_8);
        return TdlReader.read(
                Quiet.FILES.open(new ByteArrayInputStream(bytes), "random.tdl"),
                ImportOpener.of(Quiet.FILES),
                List.of(),
                Budget.unlimited());
    }

    @Test
    void agreesWithTheObviousWay() {
        int[] outcomes = new int[2];
        for (long seed = 0; seed < 150; seed++) {
            var types = new SlowTypes(new Random(seed * 7919));
            String context = "seed " + seed + "\n" + types.definitions;
            if (!types.areAllSatisfiable()) {
                assertThrows(InputException.class, () -> read(types, List.of(List.of())), context);
                continue;
            }
            Map<Boolean, List<List<Claim>>> entries = Stream.generate(() -> types.randomClaims(VALUE))
                    .limit(40)
                    .collect(Collectors.partitioningBy(
                            claims -> types.solve(claims).isPresent()));
            for (List<Claim> bad : entries.get(false).stream().limit(3).toList()) {
                assertThrows(InputException.class, () -> read(types, List.of(bad)), context + bad);
            }
            comparePairs(types, entries.get(true), outcomes, context);
        }
        assertTrue(outcomes[0] > 2000 && outcomes[1] > 2000, outcomes[0] + " failures, " + outcomes[1] + " results");
    }

    private static void comparePairs(SlowTypes types, List<List<Claim>> entries, int[] outcomes, String context) {
        FeatureGrammar grammar = read(types, entries);
        var unifier = new Unifier(
                grammar.signature(), new QuickCheck(grammar.categories(), grammar.signature()), Budget.unlimited());
        List<Unifier.Checked> signs = grammar.lexicon().stream()
                .map(entry -> unifier.check(unifier.restrict(entry, Restrictor.KEEP_ALL)))
                .toList();
        for (int i = 0; i < entries.size(); i++) {
            for (int j = 0; j <= i; j++) {
                List<Claim> both = new ArrayList<>(entries.get(i));
                both.addAll(entries.get(j));
                String message = context + SlowTypes.spell(both);
                Optional<Node> expected = types.solve(both);
                Unifier.Checked first = signs.get(i);
                Unifier.Checked second = signs.get(j);
                Structure found = unifier.join(first.structure(), second.structure(), Restrictor.KEEP_ALL);
                assertEquals(expected.isPresent(), found != null, message);
                assertEquals(second.structure().equals(found), unifier.subsumes(first, second), message);
                if (found != null) {
                    assertTrue(first.vector().mayUnify(second.vector()), message);
                    new Comparison(types, grammar, found, message, new HashMap<>(), new HashMap<>())
                            .compare(
                                    expected.get().arcs.get(VALUE).find(),
                                    found.get(ROOT, grammar.vocabulary().feature(VALUE)));
                }
                outcomes[found == null ? 0 : 1]++;
            }
        }
    }

    /** Checks that two structures have the same types and sharing. An atom has no identity. */
    private record Comparison(
            SlowTypes types,
            FeatureGrammar grammar,
            Structure found,
            String message,
            Map<Node, Integer> values,
            Map<Integer, Node> nodes) {
        void compare(Node expected, int value) {
            int type = found.typeOf(value);
            Set<String> possible = types.below.keySet().stream()
                    .filter(name -> type == ABSENT
                            || grammar.signature()
                                    .subsumes(type, grammar.vocabulary().atom(name)))
                    .collect(Collectors.toSet());
            assertEquals(expected.types, possible, message);
            Integer earlier = values.put(expected, value);
            assertTrue(earlier == null || earlier == value, message);
            assertTrue(value < 0 || nodes.computeIfAbsent(value, unused -> expected) == expected, message);
            assertTrue(found.arcCount(value) <= expected.arcs.size() + 1, message);
            expected.arcs.forEach((feature, child) ->
                    compare(child.find(), found.get(value, grammar.vocabulary().feature(feature))));
        }
    }
}
