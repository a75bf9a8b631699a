package org.fsig.cfg.features;

import static org.fsig.cfg.features.Structure.ROOT;

import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mother or a daughter of a rule. The categories of a rule share nothing but variables, so all that passes between
 * them is <em>bindings</em>: a structure whose features are the numbers of the rule's variables.
 *
 * @param whole the category under one feature, and under another its variables as bindings
 */
public record Category(Structure whole) {
    private static final int BODY = 0;
    private static final int BINDINGS = 1;

    public static Category of(UnificationArena workspace, int body, int bindings) {
        int root = workspace.addNode(new Int2IntAVLTreeMap(new int[] {BODY, BINDINGS}, new int[] {body, bindings}));
        return new Category(workspace.freeze(root, Restrictor.KEEP_ALL));
    }

    public IntList variables() {
        var variables = new IntArrayList();
        int bindings = whole.get(ROOT, BINDINGS);
        for (int arc = 0; arc < whole.arcCount(bindings); arc++) {
            variables.add(whole.feature(bindings, arc));
        }
        return variables;
    }

    /** The paths that can make a unification fail: all except the paths of variables that are not shared. */
    public List<IntList> testedPaths(IntList sharedVariables) {
        int bindings = whole.get(ROOT, BINDINGS);
        List<IntList> paths = new ArrayList<>();
        whole.forEachPath((path, value) -> {
            boolean tested = !whole.isVariable(value)
                    || sharedVariables.intStream().anyMatch(variable -> whole.get(bindings, variable) == value);
            if (tested && path.getInt(0) == BODY) {
                paths.add(new IntArrayList(path.subList(1, path.size())));
            }
        });
        return paths;
    }

    Category restrict(Restrictor restrictor, UnificationArena workspace) {
        workspace.clear();
        return new Category(workspace.freeze(workspace.load(whole), restrictor.under(BODY)));
    }

    /** The category with its variables unbound. */
    public Structure body(UnificationArena workspace) {
        return instantiate(Structure.EMPTY, Restrictor.KEEP_ALL, workspace);
    }

    /** The category with its variables bound, and then restricted. */
    Structure instantiate(Structure bindings, Restrictor restrictor, UnificationArena workspace) {
        boolean unified = unify(BINDINGS, bindings, workspace);
        assert unified : "the variables are distinct and unbound";
        return workspace.freeze(whole.get(ROOT, BODY), restrictor);
    }

    /** Unifies the category with a structure. Returns the bindings that the restrictor keeps, or null on failure. */
    @Nullable
    Structure match(Structure structure, Restrictor variables, UnificationArena workspace) {
        return unify(BODY, structure, workspace) ? workspace.freeze(whole.get(ROOT, BINDINGS), variables) : null;
    }

    /** Unifies a part of this category with a structure. The category is loaded first, so its nodes keep offsets. */
    private boolean unify(int part, Structure other, UnificationArena workspace) {
        workspace.clear();
        workspace.load(whole);
        return workspace.unify(whole.get(ROOT, part), workspace.load(other));
    }
}
