package org.fsig.training.treebank;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Derives a word's function tag from a Universal Dependencies tree. It uses only universal relations and features, so
 * it holds for any language.
 */
final class FunctionScheme {
    private static final Set<String> CLAUSAL = Set.of("root", "advcl", "acl", "ccomp", "xcomp", "csubj", "parataxis");
    private static final Map<String, String> MODIFIERS =
            Map.of("det", "DN", "nummod", "QN", "amod", "AN", "compound", "NN", "nmod", "NOM", "acl", "NOM");

    private FunctionScheme() {}

    static String functionOf(DependencyNode word) {
        DependencyNode head = word.head;
        if (word.bears("punct", "cc")) {
            return word.bears("punct") ? "@PUNCT" : "@CC";
        }
        if (word.bears("mark")) {
            return word.is("PART") ? "@INFMARK>" : "@CS";
        }
        if (head != null && word.bears("aux", "cop")) {
            return ofVerb(word, head);
        }
        if (head != null && word.bears("case")) {
            return word.is("PART") ? "@<GEN" : ofAdposition(head);
        }
        if (word.isLexicalVerb()) {
            return ofVerb(word, word);
        }
        DependencyNode adposition = word.dependents("case").stream()
                .filter(marker -> !marker.is("PART"))
                .findFirst()
                .orElse(null);
        if (adposition != null && adposition.index < word.index) {
            return "@<P";
        }
        if (adposition != null && !isStranded(adposition, word)) {
            return "@P>";
        }
        return word.has("cop") ? "@PCOMPL-S" + word.level() : ofPhrase(word);
    }

    private static boolean isStranded(DependencyNode adposition, DependencyNode word) {
        return word.head != null && word.index < word.head.index && word.head.index < adposition.index;
    }

    /** An adposition carries the function of its whole phrase. */
    private static String ofAdposition(DependencyNode complement) {
        DependencyNode phrase = complement.firstConjunct();
        return phrase.bears("nmod") && !phrase.has("cop") && !complement.has("cop") ? arrow("NOM", phrase) : "@ADVL";
    }

    /** The owner heads the verb's chain. In "the plan is to go", the copula is a main verb of its own. */
    private static String ofVerb(DependencyNode verb, DependencyNode owner) {
        List<DependencyNode> copulas = owner.dependents("cop");
        boolean lastCopula = !copulas.isEmpty() && copulas.get(copulas.size() - 1) == verb;
        boolean main = verb == owner || (owner.isLexicalVerb() ? verb.bears("cop") : lastCopula);
        String kind = main ? "MAINV" : "AUXV";
        if (verb.isFinite()) {
            return "@+F" + kind;
        }
        return "@-F" + kind + (verb == owner && !copulas.isEmpty() ? "/-F" : owner.level());
    }

    private static String ofPhrase(DependencyNode word) {
        DependencyNode head = word.head;
        if (head == null || word.bears("parataxis", "list", "dislocated", "orphan", "dep", "reparandum")) {
            return word.is("ADV") ? "@ADVL" : "@NPHR";
        }
        if (word.label.equals("compound:prt") || word.label.equals("nmod:poss")) {
            return word.bears("compound") ? "@PRT" : arrow("GN", word);
        }
        return switch (word.relation) {
            case "conj" -> ofConjunct(word, head);
            case "nsubj", "csubj" -> "@SUBJ" + head.level();
            case "obj", "ccomp" -> "@OBJ" + head.level();
            case "iobj" -> "@I-OBJ" + head.level();
            case "xcomp" -> (head.has("obj") ? "@PCOMPL-O" : "@PCOMPL-S") + head.level();
            case "expl" -> "@F-SUBJ";
            case "appos" -> "@APP";
            case "vocative" -> "@VOC";
            case "discourse" -> "@INTERJ";
            case "flat", "fixed", "goeswith" -> "@<MWE";
            case "advmod" -> ofAdverb(word, head);
            default -> MODIFIERS.containsKey(word.relation) ? arrow(MODIFIERS.get(word.relation), word) : "@ADVL";
        };
    }

    private static String ofConjunct(DependencyNode word, DependencyNode first) {
        if (first.has("cop") && !first.has("case")) {
            return "@PCOMPL-S" + first.level();
        }
        if (first.has("case") && !word.has("case")) {
            return functionOf(first);
        }
        return first.has("cop") ? "@ADVL" : ofPhrase(first);
    }

    private static String ofAdverb(DependencyNode word, DependencyNode head) {
        if (word.tags.contains("Polarity=Neg")) {
            return "@NEG";
        }
        boolean inPhrase = head.chain().isEmpty() && !CLAUSAL.contains(head.firstConjunct().relation);
        boolean intensifies = head.is("ADJ", "ADV") && Math.abs(word.index - head.index) == 1;
        return inPhrase || intensifies ? arrow("AD-A", word) : "@ADVL";
    }

    private static String arrow(String name, DependencyNode word) {
        return word.head != null && word.index < word.head.index ? "@" + name + ">" : "@<" + name;
    }
}
