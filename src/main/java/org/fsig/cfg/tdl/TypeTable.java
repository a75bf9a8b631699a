package org.fsig.cfg.tdl;

import static org.fsig.cfg.features.TypeHierarchy.NONE;
import static org.fsig.cfg.features.TypeHierarchy.TOP;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.automata.Numbering;
import org.fsig.base.ErrorCollector;
import org.fsig.base.Place;
import org.fsig.base.Spelling;
import org.fsig.cfg.features.TypeHierarchy;
import org.fsig.cfg.features.Vocabulary;
import org.fsig.cfg.tdl.TdlStatement.Definition;

/**
 * The types of a grammar: their numbers in the closed hierarchy, and the type that introduces each feature. It reports
 * undefined supertypes, cycles, and features that unrelated types introduce, and carries on without them.
 */
final class TypeTable {
    private static final String TOP_NAME = "*top*";

    /** The names that grammars give to the types that the notation relies on. The first one defined counts. */
    private static final Map<String, List<String>> USUAL_NAMES = Map.of(
            Term.ANY_LIST,
            List.of("*list*", "list"),
            Term.EMPTY_LIST,
            List.of("*null*", "null", "*e-list*", "e-list", "*empty-list*", "empty-list", "elist"),
            "string",
            List.of("*string*"),
            "top",
            List.of(TOP_NAME));

    final TypeHierarchy hierarchy;

    private final ErrorCollector errors;
    private final Map<String, Definition> written;
    private final Numbering<String> names = new Numbering<>();
    private final List<IntList> parents = new ArrayList<>();
    private final Map<String, Integer> introducers = new HashMap<>();
    private final Set<String> disputedFeatures = new HashSet<>();
    private final BitSet broken = new BitSet();

    /** Also gives the vocabulary an atom for each type, in order. */
    TypeTable(Map<String, Definition> written, Place file, Vocabulary vocabulary, ErrorCollector errors) {
        this.written = new LinkedHashMap<>(written);
        this.errors = errors;
        Definition top = this.written.remove(TOP_NAME);
        if (top != null) {
            errors.add(top.name().place(), TOP_NAME + " is built in, and cannot be defined");
        }
        number(TOP_NAME, IntList.of());
        if (!this.written.containsKey(resolve("string"))) {
            number("string", IntList.of(TOP));
        }
        this.written.keySet().forEach(this::numberAfterSupertypes);
        hierarchy = new TypeHierarchy(parents, file);
        for (int type = 0; type < hierarchy.size(); type++) {
            vocabulary.atom(name(type));
            definition(type).ifPresent(this::introduceFeatures);
        }
    }

    /** The name of a type. No written name has a space, so that of an added bound is unique. */
    String name(int type) {
        return type < names.size() ? names.get(type) : "glb " + (type - names.size() + 1);
    }

    /** The number of types without the added bounds, which come last. */
    int writtenCount() {
        return names.size();
    }

    /** Nothing for a type that is built in or added. */
    Optional<Definition> definition(int type) {
        return Optional.ofNullable(written.get(name(type)));
    }

    /** Whether the type's place in the hierarchy has a mistake, which has been reported. */
    boolean isBroken(int type) {
        return broken.get(type);
    }

    /** The type with this name, or {@link TypeHierarchy#NONE}. */
    int find(String name) {
        String resolved = resolve(name);
        return names.contains(resolved) ? names.intern(resolved) : NONE;
    }

    /** The most general type that has the feature, or {@link TypeHierarchy#NONE}. */
    int introducer(String feature) {
        return introducers.getOrDefault(feature, NONE);
    }

    boolean hasOwnFeatures(int type) {
        return definition(type).filter(found -> !topFeatures(found).isEmpty()).isPresent();
    }

    /** Whether unrelated types introduce the feature, which has been reported. */
    boolean isDisputed(String feature) {
        return disputedFeatures.contains(feature);
    }

    String describeUndefinedType(String name) {
        if (name.equals(Term.ANY_LIST) || name.equals(Term.EMPTY_LIST)) {
            List<String> usual = USUAL_NAMES.getOrDefault(name, List.of());
            return "this list needs a type named " + usual.get(0) + " or " + usual.get(1);
        }
        return "the type '" + name + "' is not defined" + advice(name, written.keySet());
    }

    String describeUndefinedFeature(String feature) {
        return "no type introduces the feature " + feature + advice(feature, introducers.keySet());
    }

    private static String advice(String name, Set<String> known) {
        return Spelling.nearest(name, known.stream())
                .map(near -> "; did you mean " + near + "?")
                .orElse("");
    }

    private String resolve(String name) {
        return written.containsKey(name)
                ? name
                : USUAL_NAMES.getOrDefault(name, List.of()).stream()
                        .filter(usual -> usual.equals(TOP_NAME) || written.containsKey(usual))
                        .findFirst()
                        .orElse(name);
    }

    private void number(String name, IntList supertypes) {
        names.intern(name);
        parents.add(supertypes);
    }

    /** A depth-first search with its own stack, since a hierarchy may be as deep as it is large. */
    private void numberAfterSupertypes(String root) {
        Deque<Visit> stack = new ArrayDeque<>();
        Set<String> path = new LinkedHashSet<>();
        if (!names.contains(root)) {
            stack.push(new Visit(root, path));
        }
        while (!stack.isEmpty()) {
            Visit visit = stack.getFirst();
            if (visit.next == visit.supertypes.size()) {
                broken.set(names.size(), visit.failed);
                number(visit.name, visit.found.isEmpty() ? IntList.of(TOP) : new IntArrayList(visit.found));
                path.remove(stack.pop().name);
                continue;
            }
            TdlToken token = visit.supertypes.get(visit.next);
            String parent = resolve(token.lowerCase());
            if (names.contains(parent)) {
                visit.found.add(names.intern(parent));
            } else if (!written.containsKey(parent) || path.contains(parent)) {
                errors.add(token.place(), path.contains(parent) ? cycle(path, parent) : describeUndefinedType(parent));
                visit.failed = true;
            } else {
                stack.push(new Visit(parent, path));
                continue;
            }
            visit.next++;
        }
    }

    private static String cycle(Set<String> path, String first) {
        return path.stream()
                .dropWhile(name -> !name.equals(first))
                .collect(Collectors.joining(" := ", "the types form a cycle: ", " := " + first));
    }

    /** Supertypes come first, so the first type with a feature must be above all the others that have it. */
    private void introduceFeatures(Definition definition) {
        int type = find(definition.name().lowerCase());
        for (TdlToken token : topFeatures(definition)) {
            String feature = token.upperCase();
            int first = introducers.computeIfAbsent(feature, unused -> type);
            if (hierarchy.subsumes(first, type)) {
                continue;
            }
            disputedFeatures.add(feature);
            if (!hasBrokenSupertype(type) && !hasBrokenSupertype(first)) {
                errors.add(
                        token.place(),
                        "the feature " + feature + " is introduced by both '" + name(type) + "' and '" + name(first)
                                + "' (" + definition(first).orElseThrow().name().place()
                                + "); give it to a common supertype");
            }
        }
    }

    private boolean hasBrokenSupertype(int type) {
        return broken.stream().anyMatch(other -> hierarchy.subsumes(other, type));
    }

    private static List<TdlToken> topFeatures(Definition definition) {
        List<TdlToken> features = new ArrayList<>();
        for (Term term : definition.terms()) {
            if (term instanceof Term.Matrix matrix) {
                matrix.attributes()
                        .forEach(attribute -> features.add(attribute.path().get(0)));
            }
        }
        return features;
    }

    private final class Visit {
        final String name;
        final List<TdlToken> supertypes = new ArrayList<>();
        final IntSet found = new IntLinkedOpenHashSet();
        int next;
        boolean failed;

        Visit(String name, Set<String> path) {
            this.name = name;
            path.add(name);
            for (Term term : Objects.requireNonNull(written.get(name)).terms()) {
                if (term instanceof Term.TypeName type) {
                    supertypes.add(type.name());
                }
            }
        }
    }
}
