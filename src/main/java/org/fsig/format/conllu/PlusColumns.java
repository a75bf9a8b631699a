package org.fsig.format.conllu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.format.common.Escapes;
import org.jspecify.annotations.Nullable;

/** The columns that a CoNLL-U Plus file declares. Those that CoNLL-U lacks become items of MISC. */
record PlusColumns(List<String> names) {
    static final String DECLARATION = "# global.columns";

    private static final List<String> STANDARD =
            List.of("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC");

    /** Null if the comment declares just the ten columns of CoNLL-U. */
    static @Nullable PlusColumns parse(String comment, Place place) {
        List<String> names =
                List.of(comment.substring(comment.indexOf('=') + 1).strip().split("\\s+", -1));
        if (!names.contains("FORM")) {
            throw new InputException(place, "there is no column FORM, but only " + String.join(", ", names));
        }
        return names.equals(STANDARD) ? null : new PlusColumns(names);
    }

    /** The ten columns of CoNLL-U. The id serves if there is no column for it. */
    String[] toStandard(String[] given, int id) {
        String[] columns = new String[STANDARD.size()];
        Arrays.fill(columns, ConlluLine.EMPTY);
        columns[0] = String.valueOf(id);
        List<String> others = new ArrayList<>();
        for (int i = 0; i < given.length; i++) {
            int index = STANDARD.indexOf(names.get(i));
            if (index >= 0) {
                columns[index] = given[i];
            } else if (!given[i].equals(ConlluLine.EMPTY)) {
                others.add(names.get(i) + "=" + Escapes.item(given[i]));
            }
        }
        others.addAll(0, ConlluLine.items(columns[columns.length - 1]));
        columns[columns.length - 1] = others.isEmpty() ? ConlluLine.EMPTY : String.join("|", others);
        return columns;
    }
}
