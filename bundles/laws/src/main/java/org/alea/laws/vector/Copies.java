package org.alea.laws.vector;

import java.util.Arrays;
import org.alea.api.Cancelled;
import org.alea.api.engine.Source;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Sampler;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Shape;
import org.alea.laws.family.SameRows;

/**
 * Fills each row with independent draws of one law. A block of many rows is filled a column at a time. With few rows,
 * columns are too short for a sampler's passes, so draws are made in long pieces and dealt out row after row.
 */
public final class Copies implements RowSampler {
    private static final int MANY_ROWS = 96;

    /** The most numbers in a piece, unless one draw is larger. */
    private static final int PIECE_NUMBERS = 1 << 14;

    private final int copies;
    private final int width;
    private final RowSampler law;
    private final boolean sequential;
    private final double[][] view;
    private final double[][] piece;
    private int[] owners = {};

    Copies(Shape shape, RowSampler law, Source source) {
        copies = shape.length(0);
        width = shape.element().size();
        this.law = law;
        sequential = source.isSequential();
        view = new double[width][];
        piece = new double[width][];
    }

    /** Vectors of {@code length} draws of one sampler. */
    public static VectorSampler of(int length, Sampler sampler, Source source) {
        Copies copies = new Copies(Shape.of(length), (rows, out, count) -> sampler.fill(out[0], count), source);
        return (out, count) -> copies.fill(SameRows.ANY, out, count);
    }

    @Override
    public void fill(int[] rows, double[][] out, int count) {
        if (count < MANY_ROWS || sequential) {
            deal(rows, out, count);
            return;
        }
        for (int copy = 0; copy < copies; copy++) {
            System.arraycopy(out, copy * width, view, 0, width);
            law.fill(rows, view, count);
        }
    }

    private void deal(int[] rows, double[][] out, int count) {
        long total = (long) count * copies;
        int longest =
                sequential ? 1 : Math.max(1, Math.min(BlockFunction.MAX_ROWS, PIECE_NUMBERS / Math.max(1, width)));
        for (long done = 0; done < total; done += longest) {
            Cancelled.check();
            int size = (int) Math.min(longest, total - done);
            if (owners.length < size) {
                owners = new int[size];
                Arrays.setAll(piece, element -> new double[size]);
            }
            int firstRow = (int) (done / copies);
            int firstCopy = (int) (done % copies);
            for (int at = -firstCopy, row = firstRow; at < size; at += copies, row++) {
                Arrays.fill(owners, Math.max(0, at), Math.min(size, at + copies), rows[row]);
            }
            law.fill(owners, piece, size);
            for (int at = -firstCopy, row = firstRow; at < size; at += copies, row++) {
                scatter(out, row, at, Math.min(size, at + copies));
            }
        }
    }

    /** Hands a row its part of the piece, in which its first copy would stand at {@code origin}. */
    private void scatter(double[][] out, int row, int origin, int end) {
        for (int element = 0; element < width; element++) {
            double[] draws = piece[element];
            for (int i = Math.max(0, origin); i < end; i++) {
                out[(i - origin) * width + element][row] = draws[i];
            }
        }
    }
}
