package org.fsig.tagger.neural;

import java.util.Random;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.tagger.neural.kernel.Kernel;

/** A dense matrix with a row for each input and a column for each output. */
public final class Matrix {
    public final float[][] rows;

    public Matrix(int inputs, int outputs) {
        rows = new float[inputs][outputs];
    }

    private Matrix(float[][] rows) {
        this.rows = rows;
    }

    public static Matrix random(int inputs, int outputs, double deviation, Random random) {
        var matrix = new Matrix(inputs, outputs);
        for (float[] row : matrix.rows) {
            for (int j = 0; j < outputs; j++) {
                row[j] = (float) (random.nextGaussian() * deviation);
            }
        }
        return matrix;
    }

    /** Rounds a width up to one that fills the kernel's tiles. */
    public static int padded(int width) {
        return Kernel.padded(width);
    }

    /** A matrix of zeros of the same shape, or of the transposed shape. */
    public Matrix zeros(boolean transposed) {
        return transposed ? new Matrix(width(), rows.length) : new Matrix(rows.length, width());
    }

    public int width() {
        return rows.length == 0 ? 0 : rows[0].length;
    }

    boolean hasShape(int inputs, int outputs) {
        for (float[] row : rows) {
            if (row.length != outputs) {
                return false;
            }
        }
        return rows.length == inputs;
    }

    public static void add(float[] y, float[] x) {
        for (int j = 0; j < y.length; j++) {
            y[j] += x[j];
        }
    }

    /** Makes the first {@code count} rows of the source the first columns of the target. */
    public static void transpose(float[][] source, int count, float[][] target) {
        int i = 0;
        // Four rows at a time, so that each row of the target is fetched a quarter as often.
        for (; i + 4 <= count; i += 4) {
            float[] a = source[i];
            float[] b = source[i + 1];
            float[] c = source[i + 2];
            float[] d = source[i + 3];
            for (int j = 0; j < a.length; j++) {
                float[] column = target[j];
                column[i] = a[j];
                column[i + 1] = b[j];
                column[i + 2] = c[j];
                column[i + 3] = d[j];
            }
        }
        for (; i < count; i++) {
            for (int j = 0; j < source[i].length; j++) {
                target[j][i] = source[i][j];
            }
        }
    }

    void write(BinaryWriter out) {
        out.writeInt(rows.length);
        for (float[] row : rows) {
            out.writeFloats(row);
        }
    }

    static Matrix read(BinaryReader in) {
        return new Matrix(in.readList(in::readFloats).toArray(float[][]::new));
    }
}
