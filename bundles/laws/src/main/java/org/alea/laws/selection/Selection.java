package org.alea.laws.selection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.alea.api.Arguments;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.laws.family.Column;
import org.alea.laws.vector.Passes;
import org.apache.commons.numbers.core.Sum;

/** The law of some of a vector's elements, or of a matrix's rows, in random order. */
record Selection(Numbers values, Shape shape) implements VectorLaw {
    static final String VALUES = "values";

    /** How many there are to choose from. */
    static int available(Arguments arguments) {
        Shape shape = arguments.shape(VALUES);
        if (shape.rank() == 0 || shape.size() == 0) {
            throw new Mistake(
                    "values must be a vector, such as 1..10, or a matrix whose rows are drawn, but is " + shape);
        }
        return shape.length(0);
    }

    /** The sampler for values that differ between replications. */
    static RowSampler byRow(Arguments arguments, Rows rows, Shape shape) {
        Column column = new Column(arguments, rows, VALUES);
        int k = shape.length(0);
        int width = shape.element().size();
        Shuffle shuffle = new Shuffle(available(arguments), k, rows.source());
        return Passes.byRow(rows.source(), shape.size(), (which, out, count) -> {
            double[][] values = column.readAll(which, count);
            for (int row = 0; row < count; row++) {
                int[] places = shuffle.next(count - row);
                for (int element = 0; element < width; element++) {
                    for (int i = 0; i < k; i++) {
                        out[i * width + element][row] = values[places[i] * width + element][row];
                    }
                }
            }
        });
    }

    @Override
    public VectorSampler sampler(Source source) {
        int k = shape.length(0);
        int width = shape.element().size();
        Shuffle shuffle = new Shuffle(values.shape().length(0), k, source);
        return (out, count) -> {
            for (int row = 0; row < count; row++) {
                int[] places = shuffle.next(count - row);
                for (int element = 0; element < width; element++) {
                    for (int i = 0; i < k; i++) {
                        out[i * width + element][row] = values.get(places[i] * width + element);
                    }
                }
            }
        };
    }

    @Override
    public Numbers mean() {
        return forEachColumn(Selection::average);
    }

    @Override
    public Numbers variance() {
        return forEachColumn(column -> {
            double mean = average(column);
            return average(
                    Arrays.stream(column).map(x -> (x - mean) * (x - mean)).toArray());
        });
    }

    /** The chance of this very sequence. A value that is listed twice may be drawn twice. */
    @Override
    public double logDensity(double[] point) {
        int n = values.shape().length(0);
        Map<Numbers, Integer> left = new HashMap<>();
        for (int i = 0; i < n; i++) {
            left.merge(member(values::get, i), 1, Integer::sum);
        }
        double sum = 0;
        for (int i = 0; i < shape.length(0); i++) {
            int ways = left.merge(member(at -> point[at], i), -1, Integer::sum) + 1;
            sum += StrictMath.log(Math.max(0, ways) / (double) (n - i));
        }
        return sum;
    }

    /** Adding 0 turns -0 into 0, which equality would keep apart. */
    private Numbers member(IntToDoubleFunction elements, int index) {
        double[] member = new double[shape.element().size()];
        Arrays.setAll(member, k -> elements.applyAsDouble(index * member.length + k) + 0.0);
        return Numbers.vector(member);
    }

    private Numbers forEachColumn(ToDoubleFunction<double[]> figure) {
        int width = shape.element().size();
        double[] all = new double[shape.size()];
        for (int k = 0; k < all.length; k++) {
            int element = k;
            all[k] = k >= width
                    ? all[k - width]
                    : figure.applyAsDouble(IntStream.range(0, values.shape().length(0))
                            .mapToDouble(i -> values.get(i * width + element))
                            .toArray());
        }
        return Numbers.of(shape, all);
    }

    private static double average(double[] column) {
        return Sum.of(column).getAsDouble() / column.length;
    }
}
