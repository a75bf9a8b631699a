package org.fsig.automata.text;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.Set;

/** Passes AT&amp;T text on, and collects its labels for the symbol table that OpenFst needs. */
public final class SymbolTable extends Writer {
    private final Writer automaton;
    private final Set<String> labels = new LinkedHashSet<>();
    private final StringBuilder line = new StringBuilder();

    public SymbolTable(Writer automaton) {
        this.automaton = automaton;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        automaton.write(text, offset, length);
        for (int i = offset; i < offset + length; i++) {
            if (text[i] == '\n') {
                String[] columns = line.toString().split("\t", 4);
                if (columns.length == 4) {
                    labels.add(columns[2]);
                }
                line.setLength(0);
            } else {
                line.append(text[i]);
            }
        }
    }

    /** The labels so far, numbered from 1. Number 0 is the empty string to OpenFst, and gets a name that is free. */
    public String table() {
        String epsilon = "<eps>";
        while (labels.contains(epsilon)) {
            epsilon = "<" + epsilon + ">";
        }
        var table = new StringBuilder(epsilon + "\t0\n");
        int number = 0;
        for (String label : labels) {
            table.append(label).append('\t').append(++number).append('\n');
        }
        return table.toString();
    }

    @Override
    public void flush() throws IOException {
        automaton.flush();
    }

    @Override
    public void close() throws IOException {
        automaton.close();
    }
}
