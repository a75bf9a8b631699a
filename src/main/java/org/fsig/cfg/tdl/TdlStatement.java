package org.fsig.cfg.tdl;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One statement of a TDL file. */
sealed interface TdlStatement {
    /**
     * Defines a type or an instance, or adds to one.
     *
     * @param affix the {@code %suffix} or {@code %prefix} of an inflectional rule
     * @param terms the conjunction that describes it
     */
    record Definition(
            TdlToken name, boolean isAddendum, @Nullable TdlToken affix, List<Term> terms) implements TdlStatement {
        Definition with(Definition addendum) {
            return new Definition(
                    name,
                    false,
                    affix,
                    Stream.concat(terms.stream(), addendum.terms.stream()).toList());
        }
    }

    /** A letter set or a wild card. */
    record LetterSet(TdlToken declaration) implements TdlStatement {}

    record Include(TdlToken file) implements TdlStatement {}

    /** The environment is {@code :type} or {@code :instance}. The status is empty if none is given. */
    record Begin(TdlToken environment, String status) implements TdlStatement {}

    record End(TdlToken environment) implements TdlStatement {}
}
