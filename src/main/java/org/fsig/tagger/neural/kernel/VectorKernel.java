package org.fsig.tagger.neural.kernel;

import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel with the Vector API, which keeps a tile of sums in registers. A tile is measured in vectors of the
 * processor's own size, and fits the 16 registers of AVX2, so it also fits the 32 of AVX-512 and NEON. Shapes that do
 * not fill whole tiles go to the plain loops. Only {@link Kernels} refers to this class, by its name.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final int SHORT_LANES = SHORTS.length();

    /** As many shorts as a vector has floats. */
    private static final VectorSpecies<Short> HALF_SHORTS =
            VectorSpecies.of(short.class, VectorShape.forBitSize(SPECIES.vectorBitSize() / 2));

    /** As many bytes, except with NEON, which has no vector so short. */
    private static final VectorSpecies<Byte> BYTES =
            VectorSpecies.of(byte.class, VectorShape.forBitSize(Math.max(Long.SIZE, LANES * Byte.SIZE)));

    private static final VectorSpecies<Integer> INTS = SPECIES.withLanes(int.class);
    private static final int[] BITS =
            IntStream.range(0, Integer.SIZE).map(bit -> 1 << bit).toArray();

    /** A dense tile has four rows of two vectors: eight independent sums, which keep two multipliers busy. */
    private static final int TILE_ROWS = 4;

    private static final int TILE_WIDTH = 2 * LANES;

    private final Kernel plain = new PlainKernel();

    VectorKernel() {
        // An x86 processor with short vectors has no fused multiply-add either, and Java emulates that very slowly.
        if (SPECIES.vectorBitSize() < 256 && !"aarch64".equals(System.getProperty("os.arch"))) {
            throw new UnsupportedOperationException("the processor has neither AVX2 nor NEON");
        }
        if (FIXED_POINT_TILE % (3 * SHORT_LANES) != 0) {
            throw new UnsupportedOperationException("the processor's vectors are too long for the tiles");
        }
    }

    @Override
    public void multiply(IntegerMatrix matrix, SparseVector[] xs, int count, short[][] sums) {
        for (int number = 0; number < matrix.tiles.length; number++) {
            short[] tile = matrix.tiles[number];
            // With AVX-512 a tile is three vectors wide, with AVX2 six, and with NEON twelve.
            if (FIXED_POINT_TILE == 3 * SHORT_LANES) {
                multiplyThree(tile, xs, count, sums, number * FIXED_POINT_TILE);
                continue;
            }
            for (int column = 0; column < FIXED_POINT_TILE; column += 6 * SHORT_LANES) {
                multiplySix(tile, column, xs, count, sums, number * FIXED_POINT_TILE + column);
            }
        }
    }

    /**
     * Do not split this. At over 325 bytes, the JIT never inlines it; inlined into a large caller, it can exceed the
     * JIT's limits, and then every vector becomes an object. The highest index is read first, so that its bounds check
     * covers the others.
     */
    private static void multiplySix(short[] tile, int column, SparseVector[] xs, int count, short[][] sums, int to) {
        for (int x = 0; x < count; x++) {
            ShortVector a = ShortVector.zero(SHORTS);
            ShortVector b = a;
            ShortVector c = a;
            ShortVector d = a;
            ShortVector e = a;
            ShortVector f = a;
            int[] indexes = xs[x].indexes;
            short[] values = xs[x].rounded;
            for (int i = 0, size = xs[x].size; i < size; i++) {
                int row = indexes[i] * FIXED_POINT_TILE + column;
                var value = ShortVector.broadcast(SHORTS, values[i]);
                f = f.add(ShortVector.fromArray(SHORTS, tile, row + 5 * SHORT_LANES)
                        .mul(value));
                a = a.add(ShortVector.fromArray(SHORTS, tile, row).mul(value));
                b = b.add(ShortVector.fromArray(SHORTS, tile, row + SHORT_LANES).mul(value));
                c = c.add(ShortVector.fromArray(SHORTS, tile, row + 2 * SHORT_LANES)
                        .mul(value));
                d = d.add(ShortVector.fromArray(SHORTS, tile, row + 3 * SHORT_LANES)
                        .mul(value));
                e = e.add(ShortVector.fromArray(SHORTS, tile, row + 4 * SHORT_LANES)
                        .mul(value));
            }
            a.intoArray(sums[x], to);
            b.intoArray(sums[x], to + SHORT_LANES);
            c.intoArray(sums[x], to + 2 * SHORT_LANES);
            d.intoArray(sums[x], to + 3 * SHORT_LANES);
            e.intoArray(sums[x], to + 4 * SHORT_LANES);
            f.intoArray(sums[x], to + 5 * SHORT_LANES);
        }
    }

    private static void multiplyThree(short[] tile, SparseVector[] xs, int count, short[][] sums, int to) {
        for (int x = 0; x < count; x++) {
            ShortVector a = ShortVector.zero(SHORTS);
            ShortVector b = a;
            ShortVector c = a;
            int[] indexes = xs[x].indexes;
            short[] values = xs[x].rounded;
            for (int i = 0, size = xs[x].size; i < size; i++) {
                int row = indexes[i] * FIXED_POINT_TILE;
                var value = ShortVector.broadcast(SHORTS, values[i]);
                c = c.add(ShortVector.fromArray(SHORTS, tile, row + 2 * SHORT_LANES)
                        .mul(value));
                a = a.add(ShortVector.fromArray(SHORTS, tile, row).mul(value));
                b = b.add(ShortVector.fromArray(SHORTS, tile, row + SHORT_LANES).mul(value));
            }
            a.intoArray(sums[x], to);
            b.intoArray(sums[x], to + SHORT_LANES);
            c.intoArray(sums[x], to + 2 * SHORT_LANES);
        }
    }

    @Override
    public int exceeding(float[] values, int from, float threshold) {
        if (from + Integer.SIZE > values.length) {
            return plain.exceeding(values, from, threshold);
        }
        // Masks would be plainer, but Java 17 does not compile their conversion to bits.
        var limit = IntVector.broadcast(INTS, Float.floatToRawIntBits(threshold));
        IntVector bits = IntVector.zero(INTS);
        for (int j = 0; j < Integer.SIZE; j += LANES) {
            IntVector magnitudes = FloatVector.fromArray(SPECIES, values, from + j)
                    .reinterpretAsInts()
                    .and(Integer.MAX_VALUE);
            IntVector over = limit.sub(magnitudes).lanewise(VectorOperators.ASHR, Integer.SIZE - 1);
            bits = bits.or(over.and(IntVector.fromArray(INTS, BITS, j)));
        }
        return bits.reduceLanes(VectorOperators.OR);
    }

    @Override
    public void addBytes(byte[] values, int from, float scale, float[] y) {
        if (y.length % LANES != 0 || BYTES.length() != LANES) {
            plain.addBytes(values, from, scale, y);
            return;
        }
        for (int j = 0; j < y.length; j += LANES) {
            var widened = (FloatVector)
                    ByteVector.fromArray(BYTES, values, from + j).convertShape(VectorOperators.B2F, SPECIES, 0);
            FloatVector.fromArray(SPECIES, y, j).add(widened.mul(scale)).intoArray(y, j);
        }
    }

    @Override
    public void addScaled(float[] base, short[] sums, float[] scales, float factor, float[] y) {
        if (y.length % LANES != 0) {
            plain.addScaled(base, sums, scales, factor, y);
            return;
        }
        var factors = FloatVector.broadcast(SPECIES, factor);
        for (int j = 0; j < y.length; j += LANES) {
            var widened = (FloatVector)
                    ShortVector.fromArray(HALF_SHORTS, sums, j).convertShape(VectorOperators.S2F, SPECIES, 0);
            FloatVector scaled =
                    widened.mul(FloatVector.fromArray(SPECIES, scales, j)).mul(factors);
            FloatVector.fromArray(SPECIES, base, j).add(scaled).intoArray(y, j);
        }
    }

    @Override
    public void addRows(float[][] matrix, int[] indexes, float[] values, int count, float[] y) {
        if (y.length % TILE_WIDTH != 0) {
            plain.addRows(matrix, indexes, values, count, y);
            return;
        }
        for (int i = 0; i < count; i += GROUP) {
            addGroup(matrix, indexes, values, i, y);
        }
    }

    private static void addGroup(float[][] matrix, int[] indexes, float[] values, int i, float[] y) {
        float[] a = matrix[indexes[i]];
        float[] b = matrix[indexes[i + 1]];
        float[] c = matrix[indexes[i + 2]];
        float[] d = matrix[indexes[i + 3]];
        var ofA = FloatVector.broadcast(SPECIES, values[i]);
        var ofB = FloatVector.broadcast(SPECIES, values[i + 1]);
        var ofC = FloatVector.broadcast(SPECIES, values[i + 2]);
        var ofD = FloatVector.broadcast(SPECIES, values[i + 3]);
        for (int j = 0; j < y.length; j += LANES) {
            FloatVector ab = FloatVector.fromArray(SPECIES, a, j)
                    .mul(ofA)
                    .add(FloatVector.fromArray(SPECIES, b, j).mul(ofB));
            FloatVector cd = FloatVector.fromArray(SPECIES, c, j)
                    .mul(ofC)
                    .add(FloatVector.fromArray(SPECIES, d, j).mul(ofD));
            FloatVector.fromArray(SPECIES, y, j).add(ab.add(cd)).intoArray(y, j);
        }
    }

    @Override
    public void addProducts(float[][] xs, int count, float[][] matrix, int depth, float[][] ys) {
        if (count == 0 || ys[0].length % TILE_WIDTH != 0) {
            plain.addProducts(xs, count, matrix, depth, ys);
            return;
        }
        int width = ys[0].length;
        float[] panel = new float[depth * TILE_WIDTH];
        for (int column = 0; column < width; column += TILE_WIDTH) {
            copyPanel(matrix, depth, column, panel);
            for (int first = 0; first < count; first += TILE_ROWS) {
                addTile(xs, first, count - 1, panel, ys, column);
            }
        }
    }

    /** Copies the columns of a tile into one small array, which stays in the fastest cache. */
    private static void copyPanel(float[][] matrix, int depth, int column, float[] panel) {
        for (int k = 0; k < depth; k++) {
            float[] row = matrix[k];
            FloatVector.fromArray(SPECIES, row, column).intoArray(panel, k * TILE_WIDTH);
            FloatVector.fromArray(SPECIES, row, column + LANES).intoArray(panel, k * TILE_WIDTH + LANES);
        }
    }

    /** A tile that reaches past the last row repeats that row, and so stores the same sums again. */
    private static void addTile(float[][] xs, int first, int last, float[] panel, float[][] ys, int column) {
        int second = Math.min(first + 1, last);
        int third = Math.min(first + 2, last);
        int fourth = Math.min(first + 3, last);
        float[] a = xs[first];
        float[] b = xs[second];
        float[] c = xs[third];
        float[] d = xs[fourth];
        var leftA = FloatVector.fromArray(SPECIES, ys[first], column);
        var rightA = FloatVector.fromArray(SPECIES, ys[first], column + LANES);
        var leftB = FloatVector.fromArray(SPECIES, ys[second], column);
        var rightB = FloatVector.fromArray(SPECIES, ys[second], column + LANES);
        var leftC = FloatVector.fromArray(SPECIES, ys[third], column);
        var rightC = FloatVector.fromArray(SPECIES, ys[third], column + LANES);
        var leftD = FloatVector.fromArray(SPECIES, ys[fourth], column);
        var rightD = FloatVector.fromArray(SPECIES, ys[fourth], column + LANES);
        int depth = panel.length / TILE_WIDTH;
        for (int k = 0; k < depth; k++) {
            // The higher index comes first, so that its bounds check covers the other.
            var right = FloatVector.fromArray(SPECIES, panel, k * TILE_WIDTH + LANES);
            var left = FloatVector.fromArray(SPECIES, panel, k * TILE_WIDTH);
            var factor = FloatVector.broadcast(SPECIES, a[k]);
            leftA = left.fma(factor, leftA);
            rightA = right.fma(factor, rightA);
            factor = FloatVector.broadcast(SPECIES, b[k]);
            leftB = left.fma(factor, leftB);
            rightB = right.fma(factor, rightB);
            factor = FloatVector.broadcast(SPECIES, c[k]);
            leftC = left.fma(factor, leftC);
            rightC = right.fma(factor, rightC);
            factor = FloatVector.broadcast(SPECIES, d[k]);
            leftD = left.fma(factor, leftD);
            rightD = right.fma(factor, rightD);
        }
        leftA.intoArray(ys[first], column);
        rightA.intoArray(ys[first], column + LANES);
        leftB.intoArray(ys[second], column);
        rightB.intoArray(ys[second], column + LANES);
        leftC.intoArray(ys[third], column);
        rightC.intoArray(ys[third], column + LANES);
        leftD.intoArray(ys[fourth], column);
        rightD.intoArray(ys[fourth], column + LANES);
    }

    @Override
    public void step(float[] gates, float[] before, float[] memory, float[] state) {
        if (state.length % LANES != 0) {
            plain.step(gates, before, memory, state);
            return;
        }
        squash(gates);
        update(gates, before, memory, state);
    }

    private static void squash(float[] values) {
        for (int j = 0; j < values.length; j += LANES) {
            var x = FloatVector.fromArray(SPECIES, values, j);
            FloatVector sinh = x.add(x.mul(PlainKernel.CUBIC).mul(x).mul(x));
            sinh.div(sinh.mul(sinh).add(1).sqrt()).intoArray(values, j);
        }
    }

    private static void update(float[] gates, float[] before, float[] memory, float[] state) {
        int size = state.length;
        for (int j = 0; j < size; j += LANES) {
            FloatVector forget = FloatVector.fromArray(SPECIES, gates, j).add(1).mul(0.5f);
            FloatVector output =
                    FloatVector.fromArray(SPECIES, gates, size + j).add(1).mul(0.5f);
            var candidate = FloatVector.fromArray(SPECIES, gates, 2 * size + j);
            FloatVector kept = candidate.add(
                    forget.mul(FloatVector.fromArray(SPECIES, before, j).sub(candidate)));
            kept.intoArray(memory, j);
            output.mul(kept).intoArray(state, j);
        }
    }
}
