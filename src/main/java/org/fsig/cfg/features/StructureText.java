package org.fsig.cfg.features;

import static org.fsig.cfg.features.Structure.ROOT;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Spells a structure as a grammar file would: {@code NP[AGR=[NUM=sg], +WH]/NP}. */
public final class StructureText {
    private final Structure structure;
    private final Vocabulary vocabulary;
    private final int[] uses;
    private final Int2IntMap tags = new Int2IntLinkedOpenHashMap();

    private StructureText(Structure structure, Vocabulary vocabulary) {
        this.structure = structure;
        this.vocabulary = vocabulary;
        uses = new int[structure.size()];
        uses[ROOT]++;
        structure.forEachPath((path, value) -> {
            if (value >= 0) {
                uses[value]++;
            }
        });
    }

    public static String spell(Structure structure, Vocabulary vocabulary) {
        return new StructureText(structure, vocabulary).spell();
    }

    /** Respells a structure in the characters that a nonterminal may have: {@code NP<AGR<NUM-sg>^WH>/NP}. */
    public static String asName(String spelling) {
        String name = spelling.replaceAll("(?<=[\\[ ])-(?=\\D)", "no-")
                .replace("=[", "[")
                .replace(", ", "^")
                .replace('=', '-')
                .replace('[', '<')
                .replace(']', '>')
                .replaceAll("[+'?*\"]", "")
                .replaceAll("[^\\p{L}\\p{Nd}/^<>-]", "_");
        return name.isEmpty() || !Character.isLetterOrDigit(name.codePointAt(0)) ? "X" + name : name;
    }

    private String spell() {
        var text = new StringBuilder();
        Deque<Piece> pending = new ArrayDeque<>(List.of(new Piece("", ROOT)));
        while (!pending.isEmpty()) {
            Piece piece = pending.pop();
            List<Piece> parts = new ArrayList<>();
            text.append(open(piece, parts));
            for (int i = parts.size() - 1; i >= 0; i--) {
                pending.push(parts.get(i));
            }
        }
        return text.toString();
    }

    /** Returns the first text of a piece, and pushes the pieces that follow it onto the list. */
    private String open(Piece piece, List<Piece> parts) {
        int value = piece.value;
        if (value < 0) {
            return piece.before + (value == Structure.ABSENT ? "" : vocabulary.spelling(value));
        }
        boolean seen = tags.containsKey(value);
        if (!seen && uses[value] > 1) {
            tags.put(value, tags.size() + 1);
        }
        if (structure.isVariable(value)) {
            return piece.before + "?v" + tags.get(value);
        }
        if (seen) {
            return piece.before.replace("=", "") + "->(" + tags.get(value) + ")";
        }
        addParts(value, parts);
        return piece.before + (uses[value] > 1 ? "(" + tags.get(value) + ")" : "");
    }

    private void addParts(int node, List<Piece> parts) {
        int type = structure.get(node, Vocabulary.TYPE);
        List<Integer> features = IntStream.range(0, structure.arcCount(node))
                .mapToObj(arc -> structure.feature(node, arc))
                .filter(feature -> feature != Vocabulary.TYPE && feature != Vocabulary.SLASH)
                .sorted(Comparator.comparing(vocabulary::featureName))
                .toList();
        parts.add(new Piece("", type));
        String before = "[";
        for (int feature : features) {
            String name = vocabulary.featureName(feature);
            int value = structure.get(node, feature);
            boolean isTrue = value == Vocabulary.TRUE;
            if (!isTrue && value != Vocabulary.FALSE) {
                parts.add(new Piece(before + name + "=", value));
            } else if (vocabulary.isNumeric(feature)) {
                parts.add(new Piece(before + name + (isTrue ? "=1" : "=0")));
            } else {
                parts.add(new Piece(before + (isTrue ? "+" : "-") + name));
            }
            before = ", ";
        }
        parts.add(new Piece(!features.isEmpty() ? "]" : type == Structure.ABSENT ? "[]" : ""));
        int slash = structure.get(node, Vocabulary.SLASH);
        if (slash >= 0) {
            parts.add(new Piece("/", slash));
        }
    }

    /** Some text, and then a value unless it is absent. */
    private record Piece(String before, int value) {
        Piece(String text) {
            this(text, Structure.ABSENT);
        }
    }
}
