package org.alea.estimators.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.alea.api.engine.Source;
import org.alea.api.estimator.Chunk;
import org.alea.contracts.ModelInputs;
import org.alea.contracts.Surveyor;
import org.alea.estimators.moments.Moments;

/**
 * Sobol indices by pick-and-freeze. With a and b the output on two samples, and d the change from a when one input is
 * taken from the second, the means of (a - b)^2 / 2, b d (Saltelli) and d^2 / 2 (Jansen) are the variance, the input's
 * first-order part of it, and its total part. Any fixed centre may be taken from b, since the mean of d is 0.
 */
final class PickFreeze implements Surveyor.Survey<PickFreeze.Sums> {
    private final ModelInputs model;
    private final List<ModelInputs.Input> inputs;
    private final double centre;
    private final double unit;

    /** {@code pilot} sets the centre and the unit, so that terms neither cancel nor overflow. */
    PickFreeze(ModelInputs model, Moments pilot) {
        this.model = model;
        this.inputs = model.inputs();
        this.centre = pilot.mean();
        double range = pilot.max() / 2 - pilot.min() / 2;
        this.unit = range > 0 ? Math.scalb(1.0, -Math.getExponent(range)) : 1;
    }

    /** The sums of a stretch of chunks, with a share of each kind for each input. */
    record Sums(Share variance, List<Share> firstOrder, List<Share> total) {}

    @Override
    public Function<Chunk, Sums> summariser() {
        return new Summariser();
    }

    @Override
    public Sums merge(Sums earlier, Sums later) {
        return new Sums(
                earlier.variance.plus(later.variance),
                plus(earlier.firstOrder, later.firstOrder),
                plus(earlier.total, later.total));
    }

    private static List<Share> plus(List<Share> earlier, List<Share> later) {
        return IntStream.range(0, earlier.size())
                .mapToObj(i -> earlier.get(i).plus(later.get(i)))
                .toList();
    }

    private final class Summariser implements Function<Chunk, Sums> {
        private final ModelInputs.Mixer mixer = model.mixer();
        private final double[] variance = new double[mixer.rows()];
        private final double[] firstOrder = new double[mixer.rows()];
        private final double[] total = new double[mixer.rows()];

        @Override
        public Sums apply(Chunk chunk) {
            Sums sums = block(chunk.source(), Math.min(chunk.size(), mixer.rows()));
            for (int done = mixer.rows(); done < chunk.size(); done += mixer.rows()) {
                sums = merge(sums, block(chunk.source(), Math.min(chunk.size() - done, mixer.rows())));
            }
            return sums;
        }

        private Sums block(Source source, int count) {
            double[][] samples = mixer.draw(source, count);
            double[] a = samples[0];
            double[] b = samples[1];
            for (int row = 0; row < count; row++) {
                double gap = b[row] * unit - a[row] * unit;
                variance[row] = gap * gap / 2;
            }
            List<Share> firsts = new ArrayList<>();
            List<Share> totals = new ArrayList<>();
            for (int input = 0; input < inputs.size(); input++) {
                double[] mixed = inputs.get(input).matters() ? mixer.swapping(input) : a;
                for (int row = 0; row < count; row++) {
                    double change = mixed[row] * unit - a[row] * unit;
                    firstOrder[row] = (b[row] * unit - centre * unit) * change;
                    total[row] = change * change / 2;
                }
                firsts.add(Share.of(firstOrder, variance, count));
                totals.add(Share.of(total, variance, count));
            }
            return new Sums(Share.of(variance, variance, count), firsts, totals);
        }
    }
}
