package org.alea.fitting.gof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.alea.api.Warning;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.contracts.GoodnessOfFit.Cell;
import org.alea.contracts.GoodnessOfFit.ChiSquared;
import org.alea.contracts.GoodnessOfFit.Outcome;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;

/** A sample set against one law: which tests apply, and their statistics. Arrays here have one place for each test. */
final class Comparison {
    static final int KS = 0;
    static final int CRAMER_VON_MISES = 1;
    static final int ANDERSON_DARLING = 2;
    static final int CHI_SQUARED = 3;
    static final int TESTS = 4;

    private static final List<String> NAMES = List.of("ks", "cramerVonMises", "andersonDarling", "chiSquared");

    private final double[] sorted;
    private final Law law;
    private final boolean continuous;
    private final List<Double> cuts;
    private final int df;
    private final OptionalDouble impossible;
    private final double[] observed;
    private final Map<String, String> omitted = new LinkedHashMap<>();

    Comparison(double[] sorted, Law law, int fitted) {
        this.sorted = sorted;
        this.law = law;
        this.continuous = law.support().kind() == Support.Kind.CONTINUOUS;
        this.cuts = Cells.cuts(law, sorted.length);
        this.df = cuts.size() - fitted;
        this.impossible = impossible(sorted, law);
        this.observed = statistics(sorted, law);
        Support support = law.support();
        if (!continuous) {
            NAMES.subList(0, CHI_SQUARED)
                    .forEach(name -> omitted.put(name, "it needs a continuous law, and this one has jumps"));
        } else if (isPossible() && (sorted[0] == support.min() || sorted[sorted.length - 1] == support.max())) {
            omitted.put(
                    NAMES.get(ANDERSON_DARLING),
                    "the value " + Written.number(sorted[0] == support.min() ? support.min() : support.max())
                            + " lies on an end of the law's support, which makes the statistic infinite");
        }
        if (df < 1) {
            omitted.put(
                    NAMES.get(CHI_SQUARED),
                    "it needs " + (fitted + 2) + " cells that each expect " + Cells.LEAST_EXPECTED + " values, and the "
                            + sorted.length + " values are too few for that");
        }
    }

    private static OptionalDouble impossible(double[] sorted, Law law) {
        Support support = law.support();
        for (int i = 0; i < sorted.length; i++) {
            double x = sorted[i];
            boolean fresh = i == 0 || x != sorted[i - 1];
            if (x < support.min()
                    || x > support.max()
                    || (fresh && support.isDiscrete() && law.logDensity(x) == Double.NEGATIVE_INFINITY)) {
                return OptionalDouble.of(x);
            }
        }
        return OptionalDouble.empty();
    }

    /**
     * The statistics of a sample of the same size against a law of the same family. Where the law has jumps, the cuts
     * stay those of the data, since their number could otherwise change from one sample to the next.
     */
    double[] statistics(double[] sample, Law member) {
        double[] statistics = new double[TESTS];
        if (continuous) {
            Distances distances = Distances.of(sample, member);
            statistics[KS] = distances.ks();
            statistics[CRAMER_VON_MISES] = distances.cramerVonMises();
            statistics[ANDERSON_DARLING] = distances.andersonDarling();
        }
        if (df >= 1) {
            statistics[CHI_SQUARED] =
                    Cells.pearson(Cells.count(sample, member, continuous ? Cells.cuts(member, sample.length) : cuts));
        }
        return statistics;
    }

    double[] observed() {
        return observed.clone();
    }

    /** Whether the law can give every one of the values. */
    boolean isPossible() {
        return impossible.isEmpty();
    }

    /** The p-values for a law that owes nothing to the data. */
    double[] plainP() {
        int n = sorted.length;
        double[] p = new double[TESTS];
        if (continuous && isPossible()) {
            p[KS] = Kolmogorov.survival(n, observed[KS]);
            p[CRAMER_VON_MISES] = CramerVonMises.survival(n, observed[CRAMER_VON_MISES]);
            p[ANDERSON_DARLING] = AndersonDarling.survival(n, observed[ANDERSON_DARLING]);
        }
        if (df >= 1 && isPossible()) {
            p[CHI_SQUARED] = RegularizedGamma.Q.value(df / 2.0, observed[CHI_SQUARED] / 2);
        }
        return p;
    }

    @Nullable
    Outcome outcome(int test, double[] p) {
        return omitted.containsKey(NAMES.get(test)) ? null : new Outcome(observed[test], p[test]);
    }

    @Nullable
    ChiSquared chiSquared(double[] p) {
        List<Cell> cells = Cells.count(sorted, law, cuts);
        return df < 1 ? null : new ChiSquared(observed[CHI_SQUARED], p[CHI_SQUARED], df, cells);
    }

    /** Why a test is not made, under its name. */
    Map<String, String> omitted() {
        return omitted;
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        impossible.ifPresent(x -> warnings.add(
                new Warning("outside-support", "the law cannot give the value " + Written.number(x) + ", so p is 0")));
        int repeats = 0;
        for (int i = 1; i < sorted.length; i++) {
            repeats += sorted[i] == sorted[i - 1] ? 1 : 0;
        }
        if (continuous && repeats >= 2 && repeats > sorted.length / 10) {
            warnings.add(new Warning(
                    "ties",
                    repeats + " of the " + sorted.length + " values repeat another, which a continuous law never"
                            + " does; coarse rounding makes the p-values too small, and counts need a discrete law"));
        }
        return warnings;
    }
}
