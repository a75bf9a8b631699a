package org.fsig.cfg.loading;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.fsig.cfg.approximation.Calculus;
import org.fsig.cfg.approximation.Exact;
import org.fsig.cfg.approximation.LeftCorner;
import org.fsig.cfg.approximation.Lr;
import org.fsig.cfg.approximation.Method;
import org.fsig.cfg.approximation.Ngram;
import org.fsig.cfg.approximation.PereiraWright;
import org.fsig.cfg.approximation.Rtn;
import org.fsig.cfg.approximation.Subset;
import org.fsig.cfg.approximation.SubsetSpine;
import org.fsig.cfg.trees.TreeAutomaton;
import org.fsig.cfg.trees.TreeMethod;

/** The approximation methods, each with its numeric parameter and that parameter's minimum and default. */
public enum MethodName {
    EXACT,
    RTN(Parameter.DEPTH, 1, 1),
    CALCULUS,
    SUBSET_SPINE,
    SUBSET(Parameter.DEPTH, 0, 1),
    PEREIRA_WRIGHT,
    LR(Parameter.DEPTH, 1, 1),
    LEFT_CORNER(Parameter.DEPTH, 1, 3),
    NGRAM(Parameter.ORDER, 1, 2),
    TREES(Parameter.LEVEL, 0, TreeAutomaton.DEFAULT_LEVEL),
    TREE_YIELDS(Parameter.LEVEL, 0, TreeAutomaton.DEFAULT_LEVEL);

    private final Parameter parameter;
    private final int min;
    private final int usual;

    MethodName() {
        this(Parameter.NONE, 0, 0);
    }

    MethodName(Parameter parameter, int min, int usual) {
        this.parameter = parameter;
        this.min = min;
        this.usual = usual;
    }

    /** The method with this name, in any case. */
    public static Optional<MethodName> of(String spelling) {
        return Arrays.stream(values())
                .filter(name -> name.toString().equalsIgnoreCase(spelling))
                .findFirst();
    }

    public static List<String> spellings() {
        return Arrays.stream(values()).map(MethodName::toString).toList();
    }

    public Parameter parameter() {
        return parameter;
    }

    public int min() {
        return min;
    }

    public int usual() {
        return usual;
    }

    Method create(int number, Predicate<String> strict) {
        return switch (this) {
            case EXACT -> new Exact();
            case RTN -> new Rtn(number);
            case CALCULUS -> new Calculus(strict);
            case SUBSET_SPINE -> new SubsetSpine();
            case SUBSET -> new Subset(number);
            case PEREIRA_WRIGHT -> new PereiraWright();
            case LR -> new Lr(number);
            case LEFT_CORNER -> new LeftCorner(number);
            case NGRAM -> new Ngram(number);
            case TREES, TREE_YIELDS -> new TreeMethod(number, this == TREE_YIELDS);
        };
    }

    public boolean keepsTrees() {
        return this == TREES || this == TREE_YIELDS;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The meaning of a method's numeric parameter. */
    public enum Parameter {
        NONE,
        DEPTH,
        ORDER,
        LEVEL
    }
}
