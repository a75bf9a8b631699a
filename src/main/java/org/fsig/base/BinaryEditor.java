package org.fsig.base;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** Rewrites stored data in a newer layout. Whatever is read from {@link #in} is copied, unless it is removed. */
public final class BinaryEditor {
    public final BinaryReader in;

    private final BinaryWriter out = new BinaryWriter();
    private int copiedUpTo;

    private BinaryEditor(BinaryReader in) {
        this.in = in;
        copiedUpTo = in.position;
    }

    /** Runs the edit from the reader's position, and returns a reader of what the edit made. */
    public static BinaryReader edit(BinaryReader in, Consumer<BinaryEditor> edit) {
        var editor = new BinaryEditor(in);
        edit.accept(editor);
        return new BinaryReader(editor.insert().toByteArray(), 0);
    }

    /** Returns a writer that inserts at the reader's position. It is valid until the next read. */
    public BinaryWriter insert() {
        out.body.write(in.bytes, copiedUpTo, in.position - copiedUpTo);
        copiedUpTo = in.position;
        return out;
    }

    /** Reads a value without copying it. */
    public <T> T remove(Supplier<T> read) {
        insert();
        T value = read.get();
        copiedUpTo = in.position;
        return value;
    }

    /** Reads the length of a list, and then runs the action once for each item. */
    public void forEach(Runnable item) {
        for (int count = in.readLength(); count > 0; count--) {
            item.run();
        }
    }
}
