package org.alea.functions;

import java.util.Arrays;
import org.alea.api.Arguments;
import org.alea.api.function.FunctionProvider;
import org.alea.api.value.Numbers;
import org.alea.kernels.Arithmetic;
import org.osgi.service.component.annotations.Component;

/** The mean and the spread, of data or of a law. */
public final class Moments {
    private Moments() {}

    @Component(service = FunctionProvider.class)
    public static final class Mean extends Statistic {
        public Mean() {
            super("mean", "The average of a vector, or the exact mean of a law", "mean([1, 2, 6])");
        }

        @Override
        Numbers ofLaw(Arguments arguments) {
            return arguments.vectorLaw("x").mean();
        }

        @Override
        Calculation calculation(Operands operands) {
            Operand x = operands.get("x");
            int size = x.shape().size();
            RunningSum sum = new RunningSum(operands);
            return (in, out, count) -> {
                double[] mean = out.apply(0);
                sum.total(x, in, mean, count);
                Arithmetic.divide(mean, size, mean, count);
            };
        }
    }

    @Component(service = FunctionProvider.class)
    public static final class Variance extends Statistic {
        public Variance() {
            super(
                    "variance",
                    "The variance of a vector (dividing by n - 1), or the exact variance of a law",
                    "variance([1, 2, 6])");
        }

        @Override
        Numbers ofLaw(Arguments arguments) {
            return arguments.vectorLaw("x").variance();
        }

        @Override
        Calculation calculation(Operands operands) {
            SampleVariance variance = new SampleVariance(operands);
            return (in, out, count) -> variance.fill(in, out.apply(0), count);
        }
    }

    @Component(service = FunctionProvider.class)
    public static final class Sd extends Statistic {
        public Sd() {
            super(
                    "sd",
                    "The standard deviation of a vector (dividing by n - 1), or the exact one of a law",
                    "sd([1, 2, 6])");
        }

        @Override
        Numbers ofLaw(Arguments arguments) {
            Numbers variance = arguments.vectorLaw("x").variance();
            double[] roots = variance.toArray();
            Arithmetic.sqrt(roots, roots, roots.length);
            return Numbers.of(variance.shape(), roots);
        }

        @Override
        Calculation calculation(Operands operands) {
            SampleVariance variance = new SampleVariance(operands);
            return (in, out, count) -> {
                double[] sd = out.apply(0);
                variance.fill(in, sd, count);
                Arithmetic.sqrt(sd, sd, count);
            };
        }
    }

    /**
     * The corrected two-pass algorithm of Chan, Golub and LeVeque (1983): the sum of the deviations takes out what the
     * rounding of the mean put in.
     */
    private static final class SampleVariance {
        private final Operand x;
        private final int size;
        private final RunningSum sum;
        private final double[] mean;
        private final double[] deviation;
        private final double[] drift;

        SampleVariance(Operands operands) {
            size = ColumnFunction.size(operands.arguments(), "x", 2);
            x = operands.get("x");
            sum = new RunningSum(operands);
            mean = operands.column();
            deviation = operands.column();
            drift = operands.column();
        }

        void fill(double[][] in, double[] out, int count) {
            sum.total(x, in, mean, count);
            Arithmetic.divide(mean, size, mean, count);
            sum.clear(count);
            Arrays.fill(drift, 0, count, 0);
            for (int k = 0; k < size; k++) {
                Arithmetic.subtract(x.column(in, k, count), mean, deviation, count);
                Arithmetic.add(drift, deviation, drift, count);
                Arithmetic.multiply(deviation, deviation, deviation, count);
                sum.add(deviation, count);
            }
            sum.read(out, count);
            for (int i = 0; i < count; i++) {
                double correction = Double.isInfinite(out[i]) ? 0 : drift[i] / size * drift[i];
                out[i] = Math.max(out[i] - correction, 0) / (size - 1);
            }
        }
    }
}
