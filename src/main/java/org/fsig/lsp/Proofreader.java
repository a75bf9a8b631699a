package org.fsig.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.base.ProblemException;
import org.fsig.cg3.source.Cg3Reader;
import org.fsig.rules.check.EditingSession;
import org.fsig.rules.check.Finding;
import org.fsig.rules.compile.CompiledSource;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.rules.compile.Sources;
import org.fsig.run.BundledLanguage;
import org.fsig.run.ExpectedSymbols;

/** Finds the errors and warnings in one version of a grammar after another. */
final class Proofreader {
    /** A warning about a CG-3 grammar, which starts with its place. */
    private static final Pattern WARNING = Pattern.compile("(?s)(.+?)(?::(\\d{1,9}))?(?::(\\d{1,9}))?: (.*)");

    private final RuleCompiler compiler;
    private final ExpectedSymbols symbols;
    private final EditingSession session;

    Proofreader(RuleCompiler compiler, ExpectedSymbols symbols) {
        this.compiler = compiler;
        this.symbols = symbols;
        session = new EditingSession(compiler);
    }

    /**
     * Checks a grammar.
     *
     * @param files its files, the main one first
     * @param open those that the editor has open, and that must be covered
     */
    List<Finding> run(List<SourceFile> files, List<Path> open) {
        SourceFile main = files.get(0);
        List<Finding> findings = new ArrayList<>();
        try {
            if (main.isCg3) {
                Cg3Reader.read(
                        main.path,
                        path -> textOf(path, files)
                                .orElseGet(() -> compiler.files().textOf(path)),
                        warning -> findings.add(parse(warning, main)));
            } else {
                findings.addAll(checkRules(files, open));
            }
        } catch (ProblemException e) {
            findings.addAll(Finding.of(e, new Place(main.path.toString())));
        }
        return findings;
    }

    /** A file that counts only without the network is checked as part of the grammar that has it. */
    private List<Finding> checkRules(List<SourceFile> files, List<Path> open) {
        Set<Path> read = new HashSet<>();
        Sources sources = path -> {
            read.add(compiler.files().realPath(path));
            return path.toString().equals(BundledLanguage.NAME) ? Optional.empty() : textOf(path, files);
        };
        CompiledSource source = session.compile(files.get(0).path, sources);
        if (!read.containsAll(open)) {
            source = session.withoutNetwork(source);
        }
        return session.check(source, symbols.forGrammar(source.facts(), List.of()));
    }

    /** The text of one of the files. Anything else must be a plain file, since a device or a pipe may never end. */
    private Optional<String> textOf(Path path, List<SourceFile> files) {
        Path real = compiler.files().realPath(path);
        Optional<String> text = files.stream()
                .filter(file -> file.path.equals(real))
                .map(file -> file.text)
                .findFirst();
        if (text.isEmpty() && !compiler.files().isFile(path)) {
            throw new InputException(new Place(path.toString()), "there is no such file");
        }
        return text;
    }

    private static Finding parse(String warning, SourceFile main) {
        Matcher parts = WARNING.matcher(warning);
        return parts.matches()
                ? new Finding(new Place(parts.group(1), number(parts, 2), number(parts, 3)), false, parts.group(4))
                : new Finding(new Place(main.path.toString()), false, warning);
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
