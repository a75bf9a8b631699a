package org.fsig.cfg.loading;

import java.util.List;
import java.util.Optional;
import org.fsig.cfg.approximation.Method;
import org.fsig.cfg.approximation.Unfolding;

/**
 * A method with all its parameters. The front end checks their ranges, since it knows what the user calls them.
 *
 * @param number the value of the method's {@linkplain MethodName#parameter parameter}
 * @param strict the nonterminals whose rules the calculus keeps in order
 * @param unfold how many levels of self-embedding are kept exact
 */
public record MethodChoice(MethodName name, int number, List<String> strict, int unfold) {
    public static final List<String> ALL_STRICT = List.of("all");
    public static final List<String> NONE_STRICT = List.of("none");

    /** The method with its usual parameters. */
    public MethodChoice(MethodName name) {
        this(name, name.usual());
    }

    public MethodChoice(MethodName name, int number) {
        this(name, number, ALL_STRICT, 0);
    }

    public Method create() {
        Method method = name.create(
                number,
                symbol -> strict.equals(ALL_STRICT) || (!strict.equals(NONE_STRICT) && strict.contains(symbol)));
        return unfold == 0 ? method : new Unfolding(unfold, method);
    }

    /** The method to try when this one is too costly. Both err in the same direction. */
    public Optional<MethodChoice> cheaper() {
        if (name == MethodName.EXACT) {
            return Optional.empty();
        }
        if (unfold > 0) {
            return Optional.of(new MethodChoice(name, number, strict, 0));
        }
        if (number > name.min()) {
            return Optional.of(new MethodChoice(name, Math.min(number - 1, name.usual())));
        }
        return switch (name) {
            case CALCULUS, PEREIRA_WRIGHT, LR -> Optional.of(new MethodChoice(MethodName.RTN, 1));
            case RTN -> Optional.of(new MethodChoice(MethodName.NGRAM, 1));
            case SUBSET_SPINE, SUBSET -> Optional.of(new MethodChoice(MethodName.LEFT_CORNER, 2));
            default -> Optional.empty();
        };
    }
}
