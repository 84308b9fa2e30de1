package org.alea.estimators.control;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.alea.estimators.quantiles.Stored;
import org.alea.kernels.Arithmetic;

/**
 * The means of some columns, and the sums of products of their deviations: of each column with itself and with each
 * control. The controls come first. Blocks are centred before they are multiplied, and merge by the rule of Chan,
 * Golub and LeVeque, so nothing cancels. Immutable.
 */
final class CoMoments {
    /** The unit of a column that is all 0, which gives way to any other. */
    private static final double LEAST_UNIT = Double.MIN_NORMAL;

    private final long count;
    private final double[] means;

    /** For each column, a power of two near its greatest size, so that products neither overflow nor vanish. */
    private final double[] units;

    /** A row for each column: its products with the controls before it, then with itself. In units. */
    private final double[][] products;

    private CoMoments(long count, double[] means, double[] units, double[][] products) {
        this.count = count;
        this.means = means;
        this.units = units;
        this.products = products;
    }

    /** Of one block, which is overwritten. */
    static CoMoments of(double[][] columns, int controls, int count) {
        double[] means = new double[columns.length];
        double[] units = new double[columns.length];
        double[][] products = new double[columns.length][];
        for (int i = 0; i < columns.length; i++) {
            units[i] = unit(columns[i], count);
            means[i] = centre(columns[i], 1 / units[i], count) * units[i];
            double[] row = new double[Math.min(i, controls) + 1];
            for (int j = 0; j < row.length; j++) {
                row[j] = dot(columns[i], columns[j == row.length - 1 ? i : j], count);
            }
            products[i] = row;
        }
        return new CoMoments(count, means, units, products);
    }

    CoMoments then(CoMoments later) {
        long n = count + later.count;
        double[] mean = new double[means.length];
        double[] unit = new double[means.length];
        double[] step = new double[means.length];
        double[][] sums = new double[means.length][];
        for (int i = 0; i < means.length; i++) {
            unit[i] = Math.max(units[i], later.units[i]);
            step[i] = later.means[i] / unit[i] - means[i] / unit[i];
            mean[i] = means[i] + step[i] * ((double) later.count / n) * unit[i];
            sums[i] = new double[products[i].length];
            for (int j = 0; j < sums[i].length; j++) {
                int other = j == sums[i].length - 1 ? i : j;
                sums[i][j] = products[i][j] * (units[i] / unit[i]) * (units[other] / unit[other])
                        + later.products[i][j] * (later.units[i] / unit[i]) * (later.units[other] / unit[other])
                        + step[i] * step[other] * ((double) count * later.count / n);
            }
        }
        return new CoMoments(n, mean, unit, sums);
    }

    long count() {
        return count;
    }

    double mean(int column) {
        return means[column];
    }

    double unit(int column) {
        return units[column];
    }

    /** With a control that comes before the column, in the units of both. */
    double product(int column, int control) {
        return products[column][control];
    }

    /** In the square of the column's unit. NaN if a value was not finite. */
    double squares(int column) {
        return products[column][products[column].length - 1];
    }

    void store(DoubleConsumer out) {
        out.accept((double) count);
        Stored.put(means, out);
        Stored.put(units, out);
        for (double[] row : products) {
            Stored.put(row, out);
        }
    }

    static CoMoments restore(DoubleBuffer in) {
        long count = (long) in.get();
        double[] means = Stored.array(in);
        double[] units = Stored.array(in);
        double[][] products = new double[means.length][];
        Arrays.setAll(products, i -> Stored.array(in));
        return new CoMoments(count, means, units, products);
    }

    private static double unit(double[] x, int count) {
        // The bits of sizes are in the order of the sizes.
        long greatest = 0;
        for (int i = 0; i < count; i++) {
            greatest = Math.max(greatest, Double.doubleToRawLongBits(x[i]) & Long.MAX_VALUE);
        }
        int exponent = Math.getExponent(Double.longBitsToDouble(greatest));
        return Math.max(LEAST_UNIT, Math.scalb(1.0, Math.min(exponent, Double.MAX_EXPONENT - 1)));
    }

    /** Scales and centres the values, and returns their scaled mean. A constant becomes exactly 0. */
    private static double centre(double[] x, double factor, int count) {
        double first = x[0] * factor;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            x[i] = x[i] * factor - first;
            sum += x[i];
        }
        double rest = sum / count;
        Arithmetic.add(x, -rest, x, count);
        return first + rest;
    }

    /** Four sums in turn, so that one addition need not wait for the last. */
    private static double dot(double[] x, double[] y, int count) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < count; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < count; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }
}
