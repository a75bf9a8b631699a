package org.fsig.tagger.neural.kernel;

/**
 * The kernel in plain Java. Products are sums of whole rows, since the JIT vectorises loops of that shape; it does not
 * vectorise dot products, or rows at an offset.
 */
final class PlainKernel implements Kernel {
    @Override
    public String name() {
        return "java";
    }

    @Override
    public ForwardPass prepare(ByteNetwork network) {
        return new PlainForwardPass(network);
    }

    @Override
    public LinkPass prepare(LinkLayer layer) {
        return (batch, first, isLeaf) -> layer.score(batch.outputs(first, isLeaf.length), isLeaf);
    }

    @Override
    public void addProducts(float[][] xs, int count, float[][] matrix, int depth, float[][] ys) {
        int k = 0;
        for (; k + 4 <= depth; k += 4) {
            for (int i = 0; i < count; i++) {
                addFourInTurn(xs[i], matrix, k, ys[i]);
            }
        }
        for (; k < depth; k++) {
            for (int i = 0; i < count; i++) {
                addRow(xs[i][k], matrix[k], ys[i]);
            }
        }
    }

    private static void addFourInTurn(float[] x, float[][] matrix, int first, float[] y) {
        float a = x[first];
        float b = x[first + 1];
        float c = x[first + 2];
        float d = x[first + 3];
        float[] rowA = matrix[first];
        float[] rowB = matrix[first + 1];
        float[] rowC = matrix[first + 2];
        float[] rowD = matrix[first + 3];
        for (int j = 0; j < y.length; j++) {
            y[j] = y[j] + a * rowA[j] + b * rowB[j] + c * rowC[j] + d * rowD[j];
        }
    }

    private static void addRow(float factor, float[] row, float[] y) {
        for (int j = 0; j < y.length; j++) {
            y[j] += factor * row[j];
        }
    }
}
