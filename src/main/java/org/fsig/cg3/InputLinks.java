package org.fsig.cg3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Links;
import org.fsig.cg3.window.Window;
import org.fsig.document.Reading;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/** Reads the tags {@code #2->1}, {@code ID:7} and {@code R:name:7} of the input as links, if the grammar uses links. */
final class InputLinks {
    private static final Pattern DEPENDENCY = Pattern.compile("#([0-9]{1,9})(?:->|→)([0-9]{1,9})");
    private static final Pattern IDENTIFIER = Pattern.compile("ID:[0-9]+");
    private static final Pattern RELATION = Pattern.compile("R:([^:]+):([0-9]+)");

    private final boolean readsDependencies;
    private final boolean readsRelations;
    private final boolean keepsDependencyTags;
    private final Editor editor;

    /** The cohorts that are still in memory, by their identifiers and their numbers in their trees. */
    private final Map<String, Cohort> named = new HashMap<>();

    private final Map<Cohort, Written> written = new HashMap<>();

    /** The number of the input's current tree. Word numbers start again with each tree. */
    private int tree;

    private int highestNumber;

    InputLinks(Declarations declarations, Editor editor) {
        readsDependencies = declarations.uses(Declarations.Trait.DEPENDENCIES);
        readsRelations = declarations.uses(Declarations.Trait.RELATIONS);
        keepsDependencyTags = declarations.flags().has(Cg3Flag.DEP_ORIGINAL);
        this.editor = editor;
    }

    /** The number that a word has in the input's tree, or 0. */
    static int numberOf(Word word) {
        for (Reading reading : word.readings()) {
            for (String tag : reading.tags()) {
                Matcher link = tag.startsWith("#") ? DEPENDENCY.matcher(tag) : null;
                if (link != null && link.matches()) {
                    return Integer.parseInt(link.group(1));
                }
            }
        }
        return 0;
    }

    static boolean isRelationTag(String tag) {
        return (tag.startsWith("R:") && RELATION.matcher(tag).matches())
                || (tag.startsWith("ID:") && IDENTIFIER.matcher(tag).matches());
    }

    /** Reads the links among a reading's tags. Returns the tags that rules see, among them those of relations. */
    List<String> takeFrom(List<String> tags, Cohort cohort) {
        if (!readsDependencies && !readsRelations) {
            return tags;
        }
        List<String> rest = new ArrayList<>(tags.size());
        // Of several dependency tags, the last counts.
        for (int i = tags.size() - 1; readsDependencies && i >= 0; i--) {
            if (tags.get(i).startsWith("#") && readDependency(tags.get(i), cohort)) {
                break;
            }
        }
        for (String tag : tags) {
            if (readsRelations && (tag.startsWith("ID:") || tag.startsWith("R:"))) {
                readRelation(tag, cohort);
            }
            if (!(readsDependencies && tag.startsWith("#") && readDependency(tag, cohort)) || keepsDependencyTags) {
                rest.add(tag);
            }
        }
        return rest;
    }

    private boolean readDependency(String tag, Cohort cohort) {
        Matcher link = DEPENDENCY.matcher(tag);
        if (!link.matches()) {
            return false;
        }
        Written own = written.computeIfAbsent(cohort, unused -> new Written());
        if (own.parent == null) {
            int number = Integer.parseInt(link.group(1));
            int parent = Integer.parseInt(link.group(2));
            tree += number <= highestNumber ? 1 : 0;
            highestNumber = number;
            name(cohort, own, tree + "#" + number);
            own.parent = parent == 0 ? "" : tree + "#" + parent;
        }
        editor.hasDependencies = true;
        return true;
    }

    private void readRelation(String tag, Cohort cohort) {
        Matcher relation = RELATION.matcher(tag);
        if (relation.matches()) {
            written.computeIfAbsent(cohort, unused -> new Written())
                    .relations
                    .add(Map.entry(relation.group(1), "ID:" + relation.group(2)));
        } else if (IDENTIFIER.matcher(tag).matches()) {
            name(cohort, written.computeIfAbsent(cohort, unused -> new Written()), tag);
            cohort.links().related = true;
        }
    }

    private void name(Cohort cohort, Written own, String name) {
        named.put(name, cohort);
        own.names.add(name);
    }

    /** Makes the links that start in a window. The last try comes just before the grammar runs there. */
    void resolve(Window window, boolean isLastTry) {
        for (int i = 1; i < window.size() && !written.isEmpty(); i++) {
            Cohort cohort = window.get(i);
            Written own = written.get(cohort);
            if (own == null || own.resolved) {
                continue;
            }
            own.resolved = isLastTry;
            Cohort parent = own.parent == null ? null : own.parent.isEmpty() ? window.get(0) : named.get(own.parent);
            if (parent != null && parent != cohort && Links.parentOf(cohort) == null) {
                cohort.links().attachTo(parent);
                cohort.links().isFromInput = true;
            }
            for (Map.Entry<String, String> relation : own.relations) {
                Cohort target = named.get(relation.getValue());
                if (target != null) {
                    cohort.links().relate(relation.getKey(), target);
                }
            }
        }
    }

    /** Forgets the cohorts of a window that has been written, with those that rules removed from it. */
    void forget(Window window) {
        written.entrySet().removeIf(entry -> {
            boolean done = entry.getKey().window() == window;
            if (done) {
                entry.getValue().names.forEach(name -> named.remove(name, entry.getKey()));
            }
            return done;
        });
    }

    /** The links that the tags of one cohort declare. */
    private static final class Written {
        final Set<String> names = new HashSet<>();
        final Set<Map.Entry<String, String>> relations = new LinkedHashSet<>();
        boolean resolved;

        /** The name of the cohort's parent, which is empty for the root. */
        @Nullable
        String parent;
    }
}
