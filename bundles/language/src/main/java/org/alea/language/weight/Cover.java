package org.alea.language.weight;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;
import org.alea.api.value.Scalar;

/**
 * Checks that a proposal can give every value that the model's law can. Bounds and kinds are compared exactly; gaps and
 * missing atoms are looked for by probing.
 *
 * @param probes how many points of each law to try; 0 compares only bounds and kinds
 */
record Cover(String variable, int probes) {
    private static final double[] TAILS = {1e-4, 1e-6, 1e-9, 1e-12};
    private static final double[] STRIDES = {1, 10, 1e3, 1e6, 1e12};

    /** Keeps probes off round numbers, at which a density may be 0 without a gap. */
    private static final double OFFSET = 0.381966011250105;

    private static final int ATOMS_PER_PROBE = 8;
    private static final int MOST_POINTS = 256;

    void check(Factors model, Factors proposal) {
        if (model.isElementwise() && proposal.isElementwise()) {
            for (int i = 0; i < model.parts().size(); i++) {
                if (i == 0
                        || !model.element(i).equals(model.element(i - 1))
                        || !proposal.element(i).equals(proposal.element(i - 1))) {
                    check(model.element(i), proposal.element(i));
                }
            }
        } else if (probes > 0) {
            checkJointly(model, proposal);
        }
    }

    /** Refuses a law that cannot be weighed. */
    void requireDensity(Factors law, String whose) {
        try {
            law.logDensity(law.points(1)[0]);
        } catch (NoFormula none) {
            throw new Mistake(
                    whose + " " + variable + " has no density, so its support cannot be checked nor its draws"
                            + " weighted; draw its parts with ~, and propose laws for those",
                    none);
        }
    }

    private void check(Law model, Law proposal) {
        Support needed = model.support();
        Support given = proposal.support();
        if (given.isDiscrete() && !needed.isDiscrete()) {
            throw misses("it is discrete, and the model's law is not");
        }
        if (given.kind() == Support.Kind.CONTINUOUS && needed.kind() != Support.Kind.CONTINUOUS) {
            throw misses("it is continuous, and the model's law has values with a probability of their own");
        }
        if (given.min() > needed.min() || given.max() < needed.max()) {
            throw misses("it runs from " + Scalar.of(given.min()) + " to " + Scalar.of(given.max())
                    + ", and the model's law from " + Scalar.of(needed.min()) + " to " + Scalar.of(needed.max()));
        }
        if (probes > 0) {
            probeQuantiles(model, proposal);
            if (needed.isDiscrete()) {
                probeAtoms(model, proposal);
            }
        }
    }

    /** A narrow gap shows as a jump between the proposal's quantiles, so the points between those are tried too. */
    private void probeQuantiles(Law model, Law proposal) {
        double previous = proposal.quantile(OFFSET / probes);
        for (int i = 0; i < probes; i++) {
            Cancelled.check();
            double p = (i + OFFSET) / probes;
            probe(model, proposal, model.quantile(p));
            double next = proposal.quantile(p);
            probe(model, proposal, previous + OFFSET * (next - previous));
            previous = next;
        }
        for (double tail : TAILS) {
            probe(model, proposal, model.quantile(tail));
            probe(model, proposal, model.inverseSurvival(tail));
        }
    }

    private void probeAtoms(Law model, Law proposal) {
        double x = model.quantile(Double.MIN_NORMAL);
        for (int i = 0; i < ATOMS_PER_PROBE * probes && x < model.support().max(); i++) {
            Cancelled.check();
            probe(model, proposal, x);
            double next = model.quantile(Math.min(1, model.cdf(x) * (1 + 1e-12)));
            if (!(next > x)) {
                break;
            }
            x = next;
        }
        probe(model, proposal, x);
    }

    private void probe(Law model, Law proposal, double x) {
        if (!Double.isFinite(x)) {
            return;
        }
        // A far quantile may round to an end, where a continuous proposal's density may be 0.
        boolean inside = x > model.support().min() && x < model.support().max();
        boolean missed = model.mass(x) > 0
                ? proposal.mass(x) == 0
                        && (!proposal.support().isDiscrete() || proposal.logDensity(x) == Double.NEGATIVE_INFINITY)
                : inside
                        && proposal.logDensity(x) == Double.NEGATIVE_INFINITY
                        && model.logDensity(x) > Double.NEGATIVE_INFINITY;
        if (missed) {
            throw misses("it never gives " + Scalar.of(x) + ", and the model's law can");
        }
    }

    /** A law of vectors tells no support, so its draws stand for it. */
    private void checkJointly(Factors model, Factors proposal) {
        double[][] needed = model.points(Math.min(probes, MOST_POINTS));
        double[][] given = proposal.points(needed.length);
        for (int element = 0; element < needed[0].length; element++) {
            if (isWhole(needed, element) != isWhole(given, element)) {
                throw misses("only one of it and the model's law draws whole numbers");
            }
        }
        for (int i = 0; i < needed.length; i++) {
            Cancelled.check();
            if (proposal.logDensity(needed[i]) == Double.NEGATIVE_INFINITY
                    && Double.isFinite(model.logDensity(needed[i]))) {
                throw misses("it never gives some vectors that the model's law can");
            }
            if (i > 0 && proposal.isElementwise()) {
                probeBeyond(model, proposal, needed[i - 1], needed[i]);
            }
        }
        if (Arrays.stream(given).allMatch(point -> model.logDensity(point) == Double.NEGATIVE_INFINITY)) {
            throw misses("none of " + given.length + " vectors drawn from it is one that the model's law can give");
        }
    }

    /** Follows the line through two draws far past the second, to see whether the model's law outlasts the proposal. */
    private void probeBeyond(Factors model, Factors proposal, double[] from, double[] to) {
        double[] point = new double[to.length];
        for (double stride : STRIDES) {
            Arrays.setAll(point, i -> to[i] + stride * (to[i] - from[i]));
            boolean outside = IntStream.range(0, point.length)
                    .anyMatch(i -> point[i] < proposal.element(i).support().min()
                            || point[i] > proposal.element(i).support().max());
            if (outside && Double.isFinite(model.logDensity(point))) {
                throw misses("the model's law reaches beyond its bounds");
            }
        }
    }

    private static boolean isWhole(double[][] points, int element) {
        return Arrays.stream(points).allMatch(point -> point[element] == Math.rint(point[element]));
    }

    private Mistake misses(String how) {
        return new Mistake("the proposal for " + variable + " misses part of its support: " + how
                + "; choose a law that can give every value of " + variable
                + ", such as a Mixture with the model's own");
    }
}
