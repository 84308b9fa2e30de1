package org.alea.laws.aggregate;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.laws.family.Lazy;

/** The functions of a compound sum. Each figure comes with an estimate of its error, and is refused if that is large. */
public final class AggregateLaw implements Law {
    /** The largest estimated relative error of a figure that is given. */
    private static final double ACCEPTED = 1e-4;

    /** A point beyond the quantile of this tail has a cdf of 1, to as many digits as a grid could give. */
    private static final double FAR = 1e-9;

    private final Law sum;
    private final Law amounts;
    private final Support support;
    private final Lazy<Count> count;
    private final Lazy<Grids> grids;

    /** The {@code sum} gives the support, the moments and the draws. */
    public AggregateLaw(Law sum, Law counts, Law amounts) {
        this.sum = sum;
        this.amounts = amounts;
        support = sum.support();
        count = new Lazy<>(() -> Count.of(counts));
        grids = new Lazy<>(() -> new Grids(counts, count.get(), new Severity(amounts), allZero()));
    }

    @Override
    public Support support() {
        return support;
    }

    @Override
    public double cdf(double x) {
        if (x < support.min() || x >= support.max() || x == Double.NEGATIVE_INFINITY) {
            return x >= support.max() ? 1 : 0;
        }
        if (isStart(x)) {
            return x == 0 ? allZero() : 0;
        }
        Reading tail = tail(x, s -> Math.min(1 - s, Math.max(s, 1e-3)));
        return Math.min(1, vouched("cdf", 1 - tail.value(), tail.noise(), 1 - tail.value()));
    }

    @Override
    public double survival(double x) {
        if (x < support.min() || x >= support.max() || x == Double.NEGATIVE_INFINITY) {
            return x >= support.max() ? 0 : 1;
        }
        if (isStart(x)) {
            return x == 0 ? -StrictMath.expm1(logAllZero()) : 1;
        }
        Reading tail = tail(x, s -> s);
        return Math.min(1, vouched("tail probability", tail.value(), tail.noise(), tail.value()));
    }

    /** A mass that cannot be told from rounding is 0, as it is at a value that no amounts add up to. */
    @Override
    public double mass(double x) {
        if (isOutside(x) || support.kind() == Support.Kind.CONTINUOUS) {
            return 0;
        }
        if (support.min() == support.max()) {
            return 1;
        }
        if (x == 0 && isOneSided()) {
            return allZero();
        }
        Severity severity = grids.get().severity();
        if (!severity.hasAtomsOffZero()) {
            return x == 0 ? allZero() : 0;
        }
        if (x < grids.get().floor() || (severity.unit() > 0 && Unit.snapped(x / severity.unit()) % 1 != 0)) {
            return 0;
        }
        int level = grids.get().level(x);
        if (!grids.get().resolvesAtoms(level)) {
            throw new NoFormula("mass here, since its amounts have no common unit that a grid can hold");
        }
        Reading mass = grids.get().aligned(level).mass(x);
        return mass.value() <= mass.noise() ? 0 : vouched("mass", mass.value(), mass.noise(), 1e-4);
    }

    @Override
    public double density(double x) {
        double mass = mass(x);
        if (mass > 0 || support.isDiscrete() || isOutside(x)) {
            return mass;
        }
        return figure("density", grids.get().level(x), grid -> grid.density(x), f -> f);
    }

    @Override
    public double logDensity(double x) {
        double density = density(x);
        if (density == 0 && !isOutside(x) && (support.kind() != Support.Kind.WHOLE || x == Math.rint(x))) {
            throw new NoFormula("log density where its density is too small to tell from 0");
        }
        return StrictMath.log(density);
    }

    @Override
    public double quantile(double p) {
        return p <= 0 || p >= 1 || support.min() != 0 || p > allZero() ? point(1 - p, p <= 0) : 0;
    }

    @Override
    public double inverseSurvival(double p) {
        return p > 0 && support.min() == 0 && p >= survival(0) ? 0 : point(p, p >= 1);
    }

    /** E[min(S, limit)], for a limit inside the support. */
    public double limitedMean(double limit) {
        if (limit <= grids.get().floor()) {
            return limit;
        }
        return figure("limited mean", grids.get().level(limit), grid -> grid.limitedMean(limit), this::size);
    }

    /**
     * The mean of the quantiles above p, for p strictly between 0 and 1. As a function of q, q + E[(S - q)+] / (1 - p)
     * is least at the quantile, so an error in that hardly matters.
     */
    public double tailMean(double p) {
        double mean = mean();
        double q = quantile(p);
        if (q == 0 && support.min() == 0) {
            return mean / (1 - p);
        }
        Function<Grid, Reading> tailMean = grid -> {
            Reading limited = grid.limitedMean(q);
            return new Reading(
                    q + (mean - limited.value()) / (1 - p), limited.noise() / (1 - p), limited.roughness() / (1 - p));
        };
        return Math.max(q, figure("tail mean", grids.get().level(q), tailMean, this::size));
    }

    @Override
    public double mean() {
        return sum.mean();
    }

    @Override
    public double variance() {
        return sum.variance();
    }

    @Override
    public Sampler sampler(Source source) {
        return sum.sampler(source);
    }

    private double point(double tail, boolean least) {
        if (least || tail <= 0 || support.min() == support.max()) {
            return least ? support.min() : support.max();
        }
        if (tail == 1) {
            throw unresolved("quantile");
        }
        double x = figure("quantile", grids.get().levelOfTail(tail), grid -> grid.inverseSurvival(tail), this::size);
        Severity severity = grids.get().severity();
        if (severity.isDiscrete() && severity.unit() > 0) {
            // 3 / 10 is the double that a user writes as 0.3, and 3 * 0.1 is not.
            double units = Math.rint(x / severity.unit());
            double parts = Unit.snapped(1 / severity.unit());
            x = parts % 1 == 0 ? units / parts : units * severity.unit();
        }
        return Math.max(support.min(), Math.min(support.max(), x)) + 0.0;
    }

    private Reading tail(double x, DoubleUnaryOperator scale) {
        Grids chosen = grids.get();
        if (x < chosen.floor()) {
            return new Reading(1, 1e-20, 0);
        }
        Severity severity = chosen.severity();
        // Spread over a coarser grid, the steps of a lattice law are crossed at their middles.
        double at = severity.isDiscrete() && severity.unit() > 0
                ? (Math.floor(Unit.snapped(x / severity.unit())) + 0.5) * severity.unit()
                : x;
        Reading tail = chosen.refine(chosen.level(at), grid -> grid.survival(at), scale);
        boolean far = !(tail.noise() <= ACCEPTED) && chosen.level(at) > chosen.levelOfTail(FAR) + 1;
        return far ? new Reading(0, FAR, 0) : tail;
    }

    private double figure(String name, int level, Function<Grid, Reading> figure, DoubleUnaryOperator scale) {
        Reading reading = grids.get().refine(level, figure, scale);
        return vouched(name, reading.value(), reading.noise(), scale.applyAsDouble(reading.value()));
    }

    /** Where amounts cancel, a figure near 0 is judged beside the size of one amount. */
    private double size(double value) {
        return Math.abs(value) + (isOneSided() ? 0 : grids.get().severity().scale());
    }

    private boolean isOneSided() {
        return support.min() >= 0 || support.max() <= 0;
    }

    private boolean isStart(double x) {
        return x == support.min() && (x == 0 || support.kind() == Support.Kind.CONTINUOUS);
    }

    private boolean isOutside(double x) {
        return x < support.min() || x > support.max() || Double.isInfinite(x);
    }

    /** The probability that there is no amount but 0. */
    private double allZero() {
        return StrictMath.exp(logAllZero());
    }

    private double logAllZero() {
        double zero = amounts.mass(0);
        return count.get()
                .log(zero > 0.5 && support.min() == 0 ? StrictMath.log1p(-amounts.survival(0)) : StrictMath.log(zero));
    }

    private static double vouched(String name, double value, double error, double scale) {
        if (!(error <= ACCEPTED * scale) || Double.isNaN(value)) {
            throw unresolved(name);
        }
        return value;
    }

    private static NoFormula unresolved(String name) {
        return new NoFormula(name + " here, since no grid resolves it to four digits");
    }
}
