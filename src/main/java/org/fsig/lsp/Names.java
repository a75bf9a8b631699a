package org.fsig.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fsig.base.Markup.Mark;
import org.fsig.base.Markup.Role;

/** The names that one file can use, and where each is declared. As in the compiler, the grammar's own hide others. */
final class Names {
    /** A word in a file. */
    record Mention(SourceFile file, Mark mark) {}

    final SourceFile file;

    /** The files of the grammar, without the bundled ones unless the file is one of them. */
    final List<SourceFile> ownFiles = new ArrayList<>();

    private final Map<List<Object>, List<Mention>> declarations = new HashMap<>();

    Names(SourceFile file, Workspace workspace) {
        this.file = file;
        List<SourceFile> shared = new ArrayList<>();
        for (SourceFile each : workspace.grammarOf(file)) {
            (workspace.isBundled(each) == workspace.isBundled(file) ? ownFiles : shared).add(each);
        }
        declare(ownFiles, false);
        declare(shared, true);
        declare(file.isCg3 ? List.of() : List.of(workspace.builtIn()), false);
    }

    private void declare(List<SourceFile> files, boolean isShared) {
        Map<List<Object>, List<Mention>> layer = new HashMap<>();
        for (SourceFile each : files) {
            for (Mark mark : each.marks()) {
                boolean isPrivate = isShared
                        && mark.role() == Role.NAME
                        && !mark.name().startsWith("!")
                        && !each.text.startsWith("(", mark.end());
                if (mark.declares() && !isPrivate && mark.role() != Role.SECTION) {
                    layer.computeIfAbsent(keyOf(each, mark), unused -> new ArrayList<>())
                            .add(new Mention(each, mark));
                }
            }
        }
        layer.forEach(declarations::putIfAbsent);
    }

    private static List<Object> keyOf(SourceFile file, Mark mark) {
        return List.of(mark.role(), mark.name(), mark.role() == Role.PARAMETER ? file.path : "");
    }

    /** The declarations of a word of the file. CG-3 can add to a list in several. */
    List<Mention> declarationsOf(Mark mark) {
        return declarations.getOrDefault(keyOf(file, mark), List.of());
    }

    Stream<Mention> declared(Role role) {
        return declarations.values().stream().map(all -> all.get(0)).filter(first -> first.mark.role() == role);
    }

    /** Whether a word is a tag, as a name is if nothing defines it. */
    boolean isTag(Mark mark) {
        return mark.role() == Role.TAG
                || (mark.role() == Role.NAME && declarationsOf(mark).isEmpty());
    }

    /** Each word of the grammar that means the same as this one. */
    List<Mention> mentionsOf(Mark wanted) {
        boolean isTag = isTag(wanted);
        List<Mention> mentions = new ArrayList<>();
        for (SourceFile each : wanted.role() == Role.PARAMETER ? List.of(file) : ownFiles) {
            for (Mark mark : each.marks()) {
                if (mark.name().equals(wanted.name()) && (isTag ? isTag(mark) : mark.role() == wanted.role())) {
                    mentions.add(new Mention(each, mark));
                }
            }
        }
        return mentions;
    }
}
