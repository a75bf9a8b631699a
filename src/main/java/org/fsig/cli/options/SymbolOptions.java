package org.fsig.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.fsig.automata.text.SymbolTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The symbol table of a command that writes AT&amp;T text. */
public final class SymbolOptions {
    @Option(
            names = "--symbols",
            paramLabel = "FILE",
            description = "With --to att, also write the symbol table that OpenFst needs.")
    private @Nullable Path file;

    public boolean isGiven() {
        return file != null;
    }

    public void check(boolean writesAtt) {
        if (file != null && !writesAtt) {
            throw new UsageException("--symbols needs --to att");
        }
    }

    /** Writes the same text, and then its table if one is wanted. */
    public OutputOptions.Text with(Console console, OutputOptions.Text automaton) {
        Path table = file;
        if (table == null) {
            return automaton;
        }
        return out -> {
            var symbols = new SymbolTable(out);
            automaton.writeTo(symbols);
            console.run().write(table, bytes -> bytes.write(symbols.table().getBytes(UTF_8)));
        };
    }
}
