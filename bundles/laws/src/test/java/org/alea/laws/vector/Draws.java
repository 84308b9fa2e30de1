package org.alea.laws.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.alea.api.engine.Source;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.laws.Laws;

/** Draws from laws of vectors, and the test of an average. */
final class Draws {
    private Draws() {}

    static VectorLaw law(String call) {
        return (VectorLaw) Laws.call(call).create();
    }

    /** One array for each draw. */
    static List<double[]> of(VectorSampler sampler, int width, int count, int block) {
        List<double[]> draws = new ArrayList<>();
        double[][] out = new double[width][block];
        while (draws.size() < count) {
            int size = Math.min(block, count - draws.size());
            sampler.fill(out, size);
            for (int row = 0; row < size; row++) {
                double[] draw = new double[width];
                for (int k = 0; k < width; k++) {
                    draw[k] = out[k][row];
                }
                draws.add(draw);
            }
        }
        return draws;
    }

    static List<double[]> of(VectorLaw law, Source source, int count, int block) {
        return of(law.sampler(source), law.shape().size(), count, block);
    }

    /** Within five standard errors, which a right sampler misses once in a million tries. */
    static void assertAverage(List<double[]> draws, ToDoubleFunction<double[]> figure, double expected) {
        double[] values = draws.stream().mapToDouble(figure).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
        assertThat(mean)
                .isCloseTo(expected, within(5 * Math.sqrt(squares) / values.length + 1e-12 * Math.abs(expected)));
    }

    static void assertMoments(List<double[]> draws, VectorLaw law) {
        for (int k = 0; k < law.shape().size(); k++) {
            int element = k;
            double mean = law.mean().get(k);
            assertAverage(draws, x -> x[element], mean);
            assertAverage(
                    draws,
                    x -> (x[element] - mean) * (x[element] - mean),
                    law.variance().get(k));
        }
    }
}
