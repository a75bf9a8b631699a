package org.fsig.cg3.operations;

import java.util.List;
import java.util.Map;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleFlag;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Variables;
import org.jspecify.annotations.Nullable;

/** The operations that leave the text alone: {@code SETVARIABLE}, {@code REMVARIABLE} and {@code JUMP}. */
public final class Control extends Operation {
    private final TagList names;
    private final boolean jumps;
    private final Action action;

    private Control(TagList names, boolean jumps, Action action) {
        this.jumps = jumps;
        this.names = names;
        this.action = action;
    }

    public static Control setVariable(TagList name, TagList value) {
        return new Control(name, false, (rule, names, editor) -> {
            List<String> values = value.spell(editor);
            change(rule, names.get(0), values.isEmpty() ? Variables.NO_VALUE : values.get(0), editor);
            return true;
        });
    }

    public static Control removeVariables(TagList variables) {
        return new Control(variables, false, (rule, names, editor) -> {
            names.forEach(name -> change(rule, name, null, editor));
            return true;
        });
    }

    /** Creates a jump. The map gives the number of the first rule after each anchor. */
    public static Control jump(TagList anchor, Map<String, Integer> anchors) {
        return new Control(anchor, true, (rule, names, editor) -> {
            editor.jump = anchors.getOrDefault(names.get(0), Editor.NO_JUMP);
            return editor.jump != Editor.NO_JUMP;
        });
    }

    private static void change(RuleHead rule, String name, @Nullable String value, Editor editor) {
        Variables shown = editor.target.window().commands;
        if (rule.has(RuleFlag.OUTPUT) || shown.changes().containsKey(name)) {
            shown.change(name, value);
        }
        editor.variables.change(name, value);
    }

    @Override
    public boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        editor.bindings = hits.get(0).bindings;
        editor.trace(rule, hits.get(0).part);
        List<String> spelt = names.spell(editor);
        return !spelt.isEmpty() && action.apply(rule, spelt, editor);
    }

    @Override
    public boolean reopensRules() {
        return jumps;
    }

    private interface Action {
        /** Acts on at least one name, and returns whether it has done anything. */
        boolean apply(RuleHead rule, List<String> names, Editor editor);
    }
}
