package org.fsig.cfg.features;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Random types, and their logic done the obvious way: a node's type is the set of the written types that it may be, and
 * it gets the constraint of every type above all of those, until nothing changes.
 */
final class SlowTypes {
    static final String TOP = "*top*";

    /** For each type, itself and all below it. */
    final Map<String, Set<String>> below = new LinkedHashMap<>(Map.of(TOP, new TreeSet<>(Set.of(TOP))));

    final StringBuilder definitions = new StringBuilder();

    private final Random random;
    private final Map<String, String> introducers = new TreeMap<>();
    private final Map<String, List<Claim>> constraints = new HashMap<>(Map.of(TOP, List.of()));

    /** The values in each family of types come from the families before it, so that no constraint is recursive. */
    SlowTypes(Random random) {
        this.random = random;
        for (String family : List.of("a", "b", "c")) {
            List<String> values = List.copyOf(below.keySet());
            List<String> members = new ArrayList<>();
            for (int i = 0; i < 7; i++) {
                List<String> upper = members.subList(0, Math.min(i, 4));
                List<String> parents =
                        i == 0 ? List.of(TOP) : i < 4 ? List.of(pick(upper)) : List.of(pick(upper), pick(upper));
                define(family + i, parents, values);
                members.add(family + i);
            }
        }
    }

    private void define(String type, List<String> parents, List<String> values) {
        below.values().stream()
                .filter(types -> !Collections.disjoint(types, parents))
                .forEach(types -> types.add(type));
        below.put(type, new TreeSet<>(Set.of(type)));
        List<Claim> claims = new ArrayList<>();
        if (values.size() > 1 && random.nextInt(3) > 0) {
            introducers.put("F" + introducers.size(), type);
            claims.add(new Claim(List.of("F" + (introducers.size() - 1)), pick(values), null));
        }
        List<String> own = introducers.keySet().stream()
                .filter(feature -> below.get(introducers.get(feature)).contains(type))
                .toList();
        if (!own.isEmpty() && random.nextInt(6) == 0) {
            claims.add(new Claim(List.of(pick(own)), TOP, List.of(pick(own))));
        }
        constraints.put(type, claims);
        definitions.append(type + " := " + String.join(" & ", new TreeSet<>(parents)) + spell(claims) + ".\n");
    }

    private String pick(List<String> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** A description of a value, to follow a type in TDL. */
    static String spell(List<Claim> claims) {
        var text = new StringBuilder();
        for (int i = 0; i < claims.size(); i++) {
            Claim claim = claims.get(i);
            String tag = claim.same == null ? "" : " & #" + i + ", " + String.join(".", claim.same) + " #" + i;
            text.append(" & [ " + String.join(".", claim.path) + " " + claim.type + tag + " ]");
        }
        return text.toString();
    }

    /** A few claims about what lies under a feature. */
    List<Claim> randomClaims(String feature) {
        List<Claim> claims = new ArrayList<>();
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            boolean shared = random.nextInt(3) == 0;
            claims.add(new Claim(
                    path(feature), shared ? TOP : pick(List.copyOf(below.keySet())), shared ? path(feature) : null));
        }
        return claims;
    }

    private List<String> path(String first) {
        List<String> path = new ArrayList<>(List.of(first));
        for (int more = introducers.isEmpty() ? 0 : random.nextInt(3); more > 0; more--) {
            path.add(pick(List.copyOf(introducers.keySet())));
        }
        return path;
    }

    boolean areAllSatisfiable() {
        return below.keySet().stream()
                .allMatch(
                        type -> solve(List.of(new Claim(List.of(), type, null))).isPresent());
    }

    /** The most general structure of which the claims hold. There is none if types clash or it would be cyclic. */
    Optional<Node> solve(List<Claim> claims) {
        var root = new Node(below.get(TOP));
        claims.forEach(claim -> impose(claim, root));
        for (boolean changed = true; changed; ) {
            changed = false;
            Set<Node> nodes = new HashSet<>();
            if (!collect(root.find(), new HashSet<>(), nodes)
                    || nodes.stream().anyMatch(node -> node.types.isEmpty())) {
                return Optional.empty();
            }
            for (Node node : nodes) {
                for (String type : below.keySet()) {
                    if (below.get(type).containsAll(node.find().types)
                            && node.find().constrainedBy.add(type)) {
                        constraints.get(type).forEach(claim -> impose(claim, node));
                        changed = true;
                    }
                }
            }
        }
        return Optional.of(root.find());
    }

    private static boolean collect(Node node, Set<Node> above, Set<Node> all) {
        all.add(node);
        return above.add(node)
                && node.arcs.values().stream().allMatch(value -> collect(value.find(), new HashSet<>(above), all));
    }

    private void impose(Claim claim, Node root) {
        follow(root, claim.path).merge(new Node(below.get(claim.type)));
        if (claim.same != null) {
            follow(root, claim.path).merge(follow(root, claim.same));
        }
    }

    private Node follow(Node root, List<String> path) {
        Node node = root.find();
        for (String feature : path) {
            node.types.retainAll(below.get(introducers.getOrDefault(feature, TOP)));
            node = node.arcs
                    .computeIfAbsent(feature, unused -> new Node(below.get(TOP)))
                    .find();
        }
        return node;
    }

    /** That a path has a type, and perhaps the same value as another. */
    record Claim(List<String> path, String type, List<String> same) {}

    static final class Node {
        final Set<String> types;
        final Map<String, Node> arcs = new TreeMap<>();
        private final Set<String> constrainedBy = new HashSet<>();
        private Node replacement;

        Node(Set<String> types) {
            this.types = new TreeSet<>(types);
        }

        Node find() {
            return replacement == null ? this : replacement.find();
        }

        private void merge(Node given) {
            Node kept = find();
            Node other = given.find();
            if (kept != other) {
                other.replacement = kept;
                kept.types.retainAll(other.types);
                other.arcs.forEach((feature, value) -> kept.find()
                        .arcs
                        .computeIfAbsent(feature, unused -> value)
                        .merge(value));
            }
        }
    }
}
