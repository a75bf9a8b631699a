package org.fsig.base;

/** Where something stands in the input. Lines and columns count from 1; 0 means that it is not known. */
public record Place(String file, int line, int column) {
    public Place(String file, int line) {
        this(file, line, 0);
    }

    public Place(String file) {
        this(file, 0, 0);
    }

    public Place atColumn(int newColumn) {
        return new Place(file, line, newColumn);
    }

    /** The name of the file without its folder. */
    public String fileName() {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    // A record's generated equals and hashCode are slow on first use, and the rule compiler hashes many places.
    @Override
    public boolean equals(Object other) {
        return other instanceof Place that && line == that.line && column == that.column && file.equals(that.file);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * file.hashCode() + line) + column;
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }
}
