package org.fsig.cg3.source;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fsig.base.ErrorCollector;
import org.fsig.base.InputException;
import org.fsig.cg3.Cg3Flags;
import org.fsig.cg3.Cg3Grammar;

/** Reads a CG-3 grammar from its source, with the files that it includes. */
public final class Cg3Reader {
    private static final int MAX_FILES = 1000;

    private final Function<Path, String> files;
    private final Consumer<String> warnings;
    private final ErrorCollector errors = new ErrorCollector();
    private final GrammarBuilder grammar;
    private final Deque<Path> open = new ArrayDeque<>();
    private int filesRead;
    private int fingerprint;

    private Cg3Reader(Function<Path, String> files, Consumer<String> warnings) {
        this.warnings = warnings;
        this.files = files;
        grammar = new GrammarBuilder(errors, warnings);
    }

    /** Reads a grammar with no flags but its own. */
    public static Cg3Grammar read(Path file, Function<Path, String> files, Consumer<String> warnings) {
        return read(file, files, Cg3Flags.NONE, warnings);
    }

    /**
     * Reads a grammar, or a {@link Cg3Bundle}.
     *
     * @param files gives the text of the file and of those that it includes, or throws {@link InputException}
     */
    public static Cg3Grammar read(Path file, Function<Path, String> files, Cg3Flags flags, Consumer<String> warnings) {
        String text = files.apply(file);
        if (Cg3Bundle.isBundle(text)) {
            return Cg3Bundle.parse(text, file).grammar(flags);
        }
        return readSource(file, text, files, flags, warnings);
    }

    static Cg3Grammar readSource(
            Path file, String text, Function<Path, String> files, Cg3Flags flags, Consumer<String> warnings) {
        var reader = new Cg3Reader(files, warnings);
        reader.readFile(file, text);
        Cg3Grammar grammar = reader.grammar.build(flags, reader.fingerprint);
        if (grammar.rules().isEmpty()) {
            warnings.accept(file + ": this grammar has no rule that runs");
        }
        return grammar;
    }

    private void readFile(Path file, String text) {
        errors.register(file.toString(), text);
        fingerprint = 31 * fingerprint + text.hashCode();
        open.push(file.toAbsolutePath().normalize());
        var parser = new Cg3Parser(grammar);
        var scanner = new StatementScanner(text, file.toString(), parser);
        parser.setScanner(scanner);
        for (Cg3Token first = scanner.peek(); first != null; first = scanner.peek()) {
            if (first.kind() == Cg3Tokens.SEMICOLON) {
                scanner.drop();
            } else if (Keywords.kindOf(first) != Cg3Tokens.HEADER) {
                readStatement(file, parser, scanner);
            } else if (first.keyword().equals("END")) {
                break;
            } else {
                readHeader(first, scanner);
            }
        }
        open.pop();
        if (!scanner.unended.isEmpty()) {
            int more = scanner.unended.size() - 1;
            warnings.accept(scanner.unended.get(0) + ": a ';' is missing at the end of this rule"
                    + (more == 0 ? "" : " and of " + more + " more"));
        }
    }

    /** Reads a section's header. The rest of its line is the section's name, and after a colon its rules' options. */
    private void readHeader(Cg3Token header, StatementScanner scanner) {
        scanner.drop();
        if (header.keyword().equals("SETS")) {
            return;
        }
        List<Cg3Token> flags = new ArrayList<>();
        grammar.startSection(header.keyword(), flags);
        boolean afterColon = false;
        for (Cg3Token word = scanner.peek();
                word != null && word.line() == header.line() && word.kind() != Cg3Tokens.SEMICOLON;
                word = scanner.peek()) {
            if (word.text().equals(":")) {
                afterColon = true;
            } else if (afterColon && Keywords.kindOf(word) == Cg3Tokens.FLAG) {
                flags.add(word);
            } else if (afterColon) {
                errors.add(word.place(), "'" + word.text() + "' is not supported as an option of a section");
            } else if (word.text().startsWith(word.keyword()) && Keywords.startsRule(Keywords.kindOf(word))) {
                errors.add(word.place(), "this would be the name of the section; start the rule on a new line");
            } else {
                grammar.anchor(word);
            }
            scanner.drop();
        }
    }

    private void readStatement(Path file, Cg3Parser parser, StatementScanner scanner) {
        scanner.startStatement();

        try {
            parser.parse();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("the generated parser failed", e);
        }
        if (parser.offender != null) {
            SyntaxHints.report(scanner.statement, parser.offender.value == null, parser, errors);
            grammar.excuse(scanner.statement);
            scanner.skipStatement();
        } else if (!parser.included.isEmpty()) {
            include(file, parser.included);
        }
    }

    private void include(Path from, List<Cg3Token> words) {
        Cg3Token name = words.get(words.size() - 1);
        boolean setsOnly = words.size() == 2 && words.get(0).keyword().equals("STATIC");
        try {
            Path file = from.resolveSibling(name.unescaped());
            if (words.size() > 1 && !setsOnly) {
                errors.add(name.place(), "INCLUDE takes one file; a ';' may be missing, or a \\ before a space");
            } else if (open.contains(file.toAbsolutePath().normalize()) || ++filesRead > MAX_FILES) {
                errors.add(
                        name.place(),
                        filesRead > MAX_FILES ? "too many files are included" : file + " includes itself");
            } else {
                String text = files.apply(file);
                grammar.withRules(!setsOnly, () -> readFile(file, text));
            }
        } catch (InputException | InvalidPathException e) {
            errors.add(name.place(), "cannot include it: " + e.getMessage());
        }
    }
}
