package org.fsig.cg3;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One case as the installed CG-3 and fsig's stand-in run it, and the known differences that lie between them. */
final class Comparison {
    private static final int MAX_WORK_AROUNDS = 2;

    private final Cg3Case given;
    private final Path folder;
    private final @Nullable String theirs;
    private final String ours;

    /** Whether CG-3 has accepted the grammar and has come to an end. */
    final boolean isSettled;

    /** The known differences that are needed to explain the outputs, or null if they do not suffice. */
    final @Nullable List<KnownDifference> causes;

    Comparison(Cg3Case given, Path folder) {
        this.given = given;
        this.folder = folder;
        theirs = given.theirs(folder);
        ours = theirs == null ? "" : given.ours(folder);
        // Where neither program settles, each gives up in its own way.
        isSettled = theirs != null && !(ours.equals(Cg3Case.ENDLESS) && given.loopsInSilence(folder));
        causes = !isSettled || ours.equals(theirs) ? List.of() : explain();
    }

    boolean isUnexplained() {
        return causes == null;
    }

    /** Describes the smallest part of the case that is still unexplained. */
    String shrunk() {
        return Shrinker.shrink(given, part -> new Comparison(part, folder).isUnexplained())
                .describe(folder);
    }

    /** Tries the sets of work-arounds from the smallest up, each with all masks, and then drops the idle masks. */
    private @Nullable List<KnownDifference> explain() {
        List<KnownDifference> masks = new ArrayList<>();
        List<List<KnownDifference>> choices = new ArrayList<>(List.of(List.of()));
        for (KnownDifference each : KnownDifference.values()) {
            if (each.workAround(given).equals(given)) {
                masks.add(each);
            } else {
                choices.addAll(choices.stream()
                        .map(choice -> plus(choice, List.of(each)))
                        .toList());
            }
        }
        choices.sort(Comparator.comparingInt(List::size));
        for (List<KnownDifference> choice : choices) {
            List<KnownDifference> needed = plus(choice, masks);
            if (choice.size() <= MAX_WORK_AROUNDS && agreeButFor(needed)) {
                for (KnownDifference mask : masks) {
                    needed.remove(mask);
                    needed = agreeButFor(needed) ? needed : plus(needed, List.of(mask));
                }
                return needed;
            }
        }
        return null;
    }

    private static List<KnownDifference> plus(List<KnownDifference> some, List<KnownDifference> more) {
        List<KnownDifference> all = new ArrayList<>(some);
        all.addAll(more);
        return all;
    }

    private boolean agreeButFor(List<KnownDifference> differences) {
        Cg3Case spared = given;
        for (KnownDifference each : differences) {
            spared = each.workAround(spared);
        }
        String expected = spared.equals(given) ? theirs : spared.theirs(folder);
        if (ours.equals(Cg3Case.ENDLESS)) {
            return expected == null || spared.loopsInSilence(folder);
        }
        String actual = ours;
        for (int i = 0; expected != null && i < differences.size(); i++) {
            expected = differences.get(i).mask(expected, given);
            actual = differences.get(i).mask(actual, given);
        }
        return actual.equals(expected);
    }
}
