package org.alea.language.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;

/**
 * Bounds the support of a law with laws in numbers' places, by making its family at parameters of every size that the
 * priors allow, however unlikely. An end that moves with them is taken to be unbounded, or 0 if it never changes sign.
 */
final class SupportProbes {
    private static final int PROBES = 512;
    private static final double[] SIZES = {0, 1e-300, 1e-9, 0.3, 1, 2, 2.5, 10, 1e3, 1e6, 1e9, 1e15, 1e300};

    private SupportProbes() {}

    static Support of(LawCall call) {
        SplittableRandom random = new SplittableRandom(0);
        Map<Parameter, double[]> candidates = new HashMap<>();
        List<Support> seen = new ArrayList<>();
        for (int i = 0; i < PROBES; i++) {
            try {
                seen.add(((Law) call.with((parameter, argument) -> !LawCall.isPrior(parameter, argument)
                                ? argument
                                : pick(
                                        candidates.computeIfAbsent(parameter, key -> candidates(key, argument)),
                                        Laws.shape(argument),
                                        random)))
                        .support());
            } catch (Mistake outOfRange) {
                // Such a parameter stops the run, so it adds nothing to the support.
            }
        }
        boolean oneKind = seen.stream().map(Support::kind).distinct().count() == 1
                && seen.get(0).kind() != Support.Kind.ATOMS;
        return new Support(
                oneKind ? seen.get(0).kind() : Support.Kind.MIXED,
                end(seen, Support::min, -1),
                end(seen, Support::max, 1));
    }

    private static Value pick(double[] candidates, Shape shape, SplittableRandom random) {
        if (candidates.length == 0) {
            throw new Mistake("no value of the prior is in range");
        }
        return Numbers.of(
                shape,
                random.ints(shape.size(), 0, candidates.length)
                        .mapToDouble(i -> candidates[i])
                        .toArray());
    }

    /** A law of vectors tells no support, so its elements may be anything in the parameter's range. */
    private static double[] candidates(Parameter parameter, Value prior) {
        Support range = prior instanceof Law law
                ? law.support()
                : new Support(Support.Kind.MIXED, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        boolean open = range.kind() == Support.Kind.CONTINUOUS;
        double min = open ? Math.nextUp(range.min()) : range.min();
        double max = open ? Math.nextDown(range.max()) : range.max();
        return DoubleStream.concat(
                        Arrays.stream(SIZES).flatMap(size -> DoubleStream.of(size, -size, min + size, max - size)),
                        DoubleStream.of(min / 2 + max / 2))
                .filter(x -> x >= min
                        && x <= max
                        && Math.abs(x) <= 1e300
                        && parameter.range().contains(x))
                .filter(x -> range.kind() != Support.Kind.WHOLE || x == Math.rint(x))
                .distinct()
                .toArray();
    }

    private static double end(List<Support> seen, ToDoubleFunction<Support> end, int side) {
        double[] ends = seen.stream().mapToDouble(end).distinct().toArray();
        if (ends.length == 1) {
            return ends[0];
        }
        return ends.length > 0 && Arrays.stream(ends).allMatch(x -> side * x <= 0)
                ? 0
                : side * Double.POSITIVE_INFINITY;
    }
}
