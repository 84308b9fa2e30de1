package org.alea.language.weight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.alea.api.engine.Source;
import org.alea.api.law.Distribution;
import org.alea.api.law.Law;
import org.alea.api.law.VectorLaw;
import org.alea.api.value.Items;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Value;
import org.alea.contracts.GuardedSource;
import org.alea.contracts.IndependentCopies;
import org.alea.language.draw.Laws;

/** A fixed law as the product of the laws of its independent parts, in the order of its elements. */
record Factors(List<Distribution> parts) {

    static Factors of(Value law) {
        List<Distribution> parts = new ArrayList<>();
        collect(law, parts);
        return new Factors(parts);
    }

    private static void collect(Value law, List<Distribution> parts) {
        if (law instanceof Items items) {
            items.values().forEach(member -> collect(member, parts));
        } else if (law instanceof IndependentCopies copies) {
            for (int i = 0; i < copies.shape().length(0); i++) {
                collect(copies.each(), parts);
            }
        } else if (law instanceof Numbers numbers) {
            Arrays.stream(numbers.toArray()).forEach(x -> parts.add(Laws.single(Scalar.of(x))));
        } else {
            parts.add((Distribution) law);
        }
    }

    /** Whether each part is a law of single numbers. */
    boolean isElementwise() {
        for (Distribution part : parts) {
            if (!(part instanceof Law)) {
                return false;
            }
        }
        return true;
    }

    Law element(int index) {
        return (Law) parts.get(index);
    }

    /** One impossible part makes the point impossible, even where another lies on a pole. */
    double logDensity(double[] point) {
        double sum = 0;
        int at = 0;
        for (Distribution part : parts) {
            VectorLaw law = VectorLaw.of(part);
            int end = at + law.shape().size();
            double term = law.logDensity(Arrays.copyOfRange(point, at, end));
            if (term == Double.NEGATIVE_INFINITY) {
                return term;
            }
            sum += term;
            at = end;
        }
        return sum;
    }

    /** Some points of the law, the same ones each time, which take nothing from the run's randomness. */
    double[][] points(int count) {
        Source source = new GuardedSource(new SplittableRandom(0)::nextDouble, false);
        List<double[]> columns = new ArrayList<>();
        for (Distribution part : parts) {
            VectorLaw law = VectorLaw.of(part);
            double[][] drawn = new double[law.shape().size()][count];
            law.sampler(source).fill(drawn, count);
            columns.addAll(Arrays.asList(drawn));
        }
        double[][] points = new double[count][];
        Arrays.setAll(
                points,
                row -> columns.stream().mapToDouble(column -> column[row]).toArray());
        return points;
    }
}
