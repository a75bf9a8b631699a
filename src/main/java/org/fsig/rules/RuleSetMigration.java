package org.fsig.rules;

import org.fsig.base.BinaryEditor;
import org.fsig.base.BinaryReader;

/**
 * Converts an {@code .fsg} file of version 1. That version spells each symbol wherever it occurs, and has no comments,
 * strict rules, lazy parts or mappings.
 */
final class RuleSetMigration {
    private final BinaryEditor file;
    private int symbols;

    private RuleSetMigration(BinaryEditor file) {
        this.file = file;
    }

    /** Returns a reader of the same rules in the current version. */
    static BinaryReader upgrade(BinaryReader in, int version) {
        return version == 1 ? BinaryEditor.edit(in, file -> new RuleSetMigration(file).convert()) : in;
    }

    private void convert() {
        file.forEach(this::convertRule);
        file.forEach(() -> {
            if (file.in.readInts().length > 1) { // the members of a merge
                convertLanguage();
            }
        });
        file.insert().writeInt(0); // no mappings
    }

    private void convertRule() {
        file.in.readString(); // the name
        file.in.readString(); // the source file
        file.in.readInt(); // the line
        file.in.readBoolean(); // the phase
        file.in.readFloat(); // the cost
        convertLanguage();
        file.forEach(this::numberSymbols); // the activation alphabet
        file.insert().writeString(""); // no comment
        file.insert().writeBoolean(false); // not strict
        file.insert().writeInt(0); // no lazy part
    }

    private void convertLanguage() {
        file.forEach(this::numberSymbols);
        new AutomatonReader(file.in).readAutomaton();
    }

    private void numberSymbols() {
        file.forEach(() -> {
            file.insert().writeInt(symbols++);
            file.in.readInt();
            file.in.readString();
        });
    }
}
