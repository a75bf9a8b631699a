package org.fsig.tagger.neural.kernel;

import static org.fsig.tagger.neural.kernel.Kernel.FIXED_POINT_TILE;

/** A matrix of 16-bit integers, laid out for each kernel. Immutable. */
public final class IntegerMatrix {
    /** The plain kernel sums whole rows. */
    final short[][] rows;

    /** For each tile of columns, its rows end to end. A tile stays in the fastest cache while vectors use it. */
    final short[][] tiles;

    /** There is a row, and its length is a multiple of {@link Kernel#FIXED_POINT_TILE}. The rows are not copied. */
    public IntegerMatrix(short[][] rows) {
        this.rows = rows;
        tiles = new short[width() / FIXED_POINT_TILE][rows.length * FIXED_POINT_TILE];
        for (int tile = 0; tile < tiles.length; tile++) {
            for (int i = 0; i < rows.length; i++) {
                System.arraycopy(rows[i], tile * FIXED_POINT_TILE, tiles[tile], i * FIXED_POINT_TILE, FIXED_POINT_TILE);
            }
        }
    }

    public int width() {
        return rows[0].length;
    }
}
