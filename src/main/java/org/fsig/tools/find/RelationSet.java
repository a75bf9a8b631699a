package org.fsig.tools.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fsig.base.Spelling;

/**
 * The relations between the brackets of an arrow. A relation covers its subtypes.
 *
 * @param names empty for any relation
 */
record RelationSet(List<String> names) {
    /** The relations of Universal Dependencies, version 2. */
    static final List<String> UNIVERSAL =
            words("acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep "
                    + "det discourse dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod "
                    + "obj obl orphan "
                    + "parataxis punct reparandum root vocative xcomp");

    /** Any subtype is allowed, but one that is nearly one of these is taken for a slip. */
    private static final List<String> COMMON_SUBTYPES =
            words("agent arg cleft desc emph foreign gov impers lmod lvc mod name "
                    + "npmod outer pass poss preconj pred predet prt pv relcl smod svc tmod unmarked");

    /** What other schemes and school grammars call some relations. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "dobj",
            "obj",
            "subject",
            "nsubj",
            "subj",
            "nsubj",
            "object",
            "obj",
            "dative",
            "iobj",
            "nsubjpass",
            "nsubj:pass",
            "auxpass",
            "aux:pass",
            "pobj",
            "obl",
            "prep",
            "case",
            "nn",
            "compound");

    private static List<String> words(String list) {
        return List.of(list.split(" ", -1));
    }

    static RelationSet parse(QueryText query, QueryText.QueryToken arrow) {
        String inside = arrow.text()
                .substring(arrow.text().indexOf('[') + 1, arrow.text().indexOf(']'));
        List<String> names = new ArrayList<>();
        for (String written : inside.isBlank() ? new String[0] : inside.split("\\|", -1)) {
            String name = written.strip();
            if (name.matches("'.+'|\".+\"")) {
                names.add(name.substring(1, name.length() - 1));
            } else if (correct(name).equals(Optional.of(name))) {
                names.add(name);
            } else {
                throw query.error(
                        arrow,
                        "there is no relation '" + name + "'; "
                                + correct(name)
                                        .map(fix -> "did you mean '" + fix + "'?")
                                        .orElse("there are " + String.join(" ", UNIVERSAL) + ".")
                                + " Put a relation of another scheme in quotes");
            }
        }
        return new RelationSet(names);
    }

    /** The relation that the name is, or was probably meant to be. */
    private static Optional<String> correct(String name) {
        String[] parts = name.split(":", 2);
        String lower = parts[0].toLowerCase(Locale.ROOT).replace("@", "");
        Optional<String> universal = UNIVERSAL.contains(lower)
                ? Optional.of(lower)
                : Optional.ofNullable(SYNONYMS.get(lower))
                        .or(() -> COMMON_SUBTYPES.contains(lower)
                                ? Optional.empty()
                                : Spelling.nearest(lower, UNIVERSAL.stream()));
        if (parts.length == 1) {
            return universal;
        }
        String subtype = COMMON_SUBTYPES.stream()
                .filter(common -> parts[1].equals(common)
                        || (common.length() > 3 && parts[1].startsWith(common) && !parts[1].contains(":")))
                .findFirst()
                .or(() -> Spelling.nearest(parts[1], COMMON_SUBTYPES.stream()))
                .orElse(parts[1]);
        return universal.map(relation -> relation + ":" + subtype);
    }

    boolean cover(String relation) {
        for (String name : names) {
            if (relation.startsWith(name)
                    && (relation.length() == name.length() || relation.charAt(name.length()) == ':')) {
                return true;
            }
        }
        return names.isEmpty();
    }
}
