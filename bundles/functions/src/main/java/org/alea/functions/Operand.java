package org.alea.functions;

import java.util.Arrays;
import org.alea.api.Cancelled;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.jspecify.annotations.Nullable;

/** An argument's numbers as columns, whether they are fixed or random. Used by one thread. */
final class Operand {
    private static final int CHECK_EVERY = 1 << 16;

    private final Shape shape;
    private final @Nullable Numbers fixed;
    private final int firstColumn;
    private final double[] stretched;

    /** Random numbers, whose columns start at {@code firstColumn} of a block. */
    Operand(Shape shape, int firstColumn) {
        this.shape = shape;
        this.fixed = null;
        this.firstColumn = firstColumn;
        this.stretched = new double[0];
    }

    /** Fixed numbers, for blocks of at most {@code rows}. */
    Operand(Numbers fixed, int rows) {
        this.shape = fixed.shape();
        this.fixed = fixed;
        this.firstColumn = 0;
        this.stretched = new double[rows];
    }

    Shape shape() {
        return shape;
    }

    boolean isFixed() {
        return fixed != null;
    }

    /** One element in every row. The column is only to be read, and only until the next call. */
    double[] column(double[][] in, int element, int count) {
        if (element % CHECK_EVERY == CHECK_EVERY - 1) {
            Cancelled.check();
        }
        if (fixed == null) {
            return in[firstColumn + element];
        }
        Arrays.fill(stretched, 0, count, fixed.get(element));
        return stretched;
    }

    double at(double[][] in, int element, int row) {
        return fixed == null ? in[firstColumn + element][row] : fixed.get(element);
    }
}
