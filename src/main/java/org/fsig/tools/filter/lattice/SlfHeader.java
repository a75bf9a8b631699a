package org.fsig.tools.filter.lattice;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The header of an SLF lattice: its sizes, its ends, and how its scores add up. */
final class SlfHeader {
    static final Set<String> FIELDS = Set.of(
            "V", "U", "S", "N", "L", "base", "lmname", "lmscale", "wdpenalty", "acscale", "prscale", "start", "end");

    private final WordLattice.Origin origin;
    private final List<SlfLine> own;
    private final List<SlfLine> main;
    private final double base;
    private final double acousticScale;
    private final double languageScale;
    private final double pronunciationScale;

    /** The word penalty. As in HTK, it is a natural logarithm whatever the lattice's base. */
    private final double wordPenalty;

    private final boolean scaleIsGiven;

    /** Reads a header. A sub-lattice takes the scales that it does not give from its main lattice. */
    SlfHeader(WordLattice.Origin origin, List<SlfLine> block, List<SlfLine> mainBlock, @Nullable Double acousticScale) {
        this.origin = origin;
        own = block.stream().filter(SlfLine::isHeader).toList();
        main = mainBlock.stream().filter(SlfLine::isHeader).toList();
        base = real("base", Math.E);
        if (base < 0 || base == 1) {
            throw origin.error(origin.place().line(), base + " is no base of logarithms");
        }
        this.acousticScale = acousticScale == null ? real("acscale", 1) : acousticScale;
        languageScale = real("lmscale", 1);
        pronunciationScale = real("prscale", 1);
        wordPenalty = real("wdpenalty", 0);
        scaleIsGiven = acousticScale != null;
    }

    /** The header line that has the field. */
    static @Nullable SlfLine lineWith(List<SlfLine> block, String name) {
        return block.stream()
                .filter(line -> line.get(name) != null && line.get("E") == null && line.isHeader())
                .findFirst()
                .orElse(null);
    }

    OptionalInt index(String name) {
        SlfLine line = lineWith(own, name);
        return line == null
                ? OptionalInt.empty()
                : OptionalInt.of(Numbers.index(String.valueOf(line.get(name)), name + "=", origin, line.number()));
    }

    /** The links' posteriors, or null if their scores are to rank them, as when the user gives an acoustic scale. */
    @Nullable
    Posteriors posteriorsOf(List<SlfLine> links) {
        return !scaleIsGiven && Posteriors.areTheOnlyFullScores(links) ? new Posteriors(origin, links) : null;
    }

    double cost(SlfLine link, Posteriors posteriors) {
        return posteriors.cost(link) - score(link, "a", Posteriors.MISSING_ACOUSTIC_SCALE);
    }

    /** The cost of a link. As in HTK, a link to no word pays no word penalty. */
    double cost(SlfLine link, @Nullable String word) {
        return -(score(link, "a", acousticScale)
                + score(link, "l", languageScale)
                + score(link, "r", pronunciationScale)
                + (word == null || word.equals("!NULL") ? 0 : wordPenalty));
    }

    /** The header's lines without sizes or ends. A version comes first, so that lattices can share a file. */
    String text() {
        return (lineWith(own, "V") == null ? "VERSION=1.0\n" : "")
                + own.stream()
                        .map(line -> line.textWithout("N", "L", "start", "end").strip())
                        .filter(text -> !text.isEmpty())
                        .map(text -> text + "\n")
                        .collect(Collectors.joining());
    }

    private double score(SlfLine link, String name, double scale) {
        String text = link.get(name);
        if (text == null) {
            return 0;
        }
        double score = Numbers.real(text, name + "=", origin, link.number());
        if (base == 0 && score < 0) {
            throw origin.error(link.number(), "with base=0, " + name + "= is a probability and cannot be negative");
        }
        return scale == 0 ? 0 : scale * (base == 0 ? Math.log(score) : score * Math.log(base));
    }

    private double real(String name, double otherwise) {
        SlfLine line = lineWith(lineWith(own, name) == null ? main : own, name);
        return line == null
                ? otherwise
                : Numbers.real(String.valueOf(line.get(name)), name + "=", origin, line.number());
    }
}
