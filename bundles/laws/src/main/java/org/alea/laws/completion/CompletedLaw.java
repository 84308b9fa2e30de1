package org.alea.laws.completion;

import java.util.function.Function;
import java.util.function.Supplier;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.contracts.Completed;
import org.alea.contracts.LawPart;
import org.alea.laws.family.Lazy;
import org.alea.laws.family.Tail;
import org.alea.laws.numeric.DeferredLaw;
import org.alea.laws.numeric.DensityLaw;
import org.alea.laws.numeric.DensitySketch;
import org.alea.laws.numeric.Doubles;
import org.alea.laws.numeric.Expectation;
import org.alea.laws.numeric.Slope;

/**
 * An author's law with all its functions. Each is the author's own if there is one, and otherwise comes from whichever
 * given function keeps the most digits. Nothing is set up before it is needed.
 */
final class CompletedLaw implements Completed {
    /** A smaller tail has lost too many digits as one minus the other, if there is another way to it. */
    private static final double SMALL = 1e-4;

    private final Written written;
    private final boolean passing;
    private final Lazy<Law> integrated = new Lazy<>(this::integrate);
    private final Lazy<CdfSearch> search = new Lazy<>(this::prepareSearch);
    private final Lazy<Function<Source, Sampler>> table = new Lazy<>(this::tabulate);
    private final Lazy<Double> mean = new Lazy<>(this::findMean);

    /** A {@code passing} law serves one replication, so a table would not pay. */
    CompletedLaw(Written written, boolean passing) {
        this.written = written;
        this.passing = passing;
    }

    @Override
    public Law inner() {
        return written.law();
    }

    @Override
    public Support support() {
        return written.support();
    }

    @Override
    public double density(double x) {
        if (written.hasDensity()) {
            return written.density(x);
        }
        require("density");
        double mass = mass(x);
        if (mass > 0 || support().isDiscrete() || !written.isPossible(x)) {
            return mass;
        }
        Tail tail = nearerTail(x);
        double spread = quantile(0.99) - quantile(0.01) + Math.abs(x - quantile(0.5));
        return Slope.of(
                y -> tail.sign() * tail(tail, y), x, support().min(), support().max(), spread > 0 ? spread : 1);
    }

    @Override
    public double logDensity(double x) {
        return written.hasDensity() ? written.logDensity(x) : StrictMath.log(density(x));
    }

    @Override
    public double mass(double x) {
        if (written.isContinuous() || !written.isPossible(x)) {
            return 0;
        }
        if (written.gives(LawPart.MASS)) {
            return inner().mass(x);
        }
        if (support().isDiscrete() && written.hasDensity()) {
            return written.density(x);
        }
        require("mass");
        Tail tail = nearerTail(x);
        double step = tail.sign() * (tail(tail, x) - tail(tail, Math.nextDown(x)));
        double noise = written.isWhole() ? 0 : 1e-12 * tail(tail, x) + 1e-15;
        return step > noise ? step : 0;
    }

    @Override
    public double cdf(double x) {
        return tail(Tail.LOWER, x);
    }

    @Override
    public double survival(double x) {
        return tail(Tail.UPPER, x);
    }

    @Override
    public double quantile(double p) {
        return point(Tail.LOWER, p);
    }

    @Override
    public double inverseSurvival(double p) {
        return point(Tail.UPPER, p);
    }

    @Override
    public double mean() {
        return written.gives(LawPart.MEAN) ? inner().mean() : mean.get();
    }

    @Override
    public double variance() {
        if (written.gives(LawPart.VARIANCE)) {
            return inner().variance();
        }
        require("variance");
        return written.isIntegrable()
                ? integrated.get().variance()
                : expectation().variance(mean());
    }

    @Override
    public Sampler sampler(Source source) {
        if (written.gives(LawPart.SAMPLER)) {
            return inner().sampler(source);
        }
        return passing
                ? DeferredLaw.sparing(this, source, () -> table.get().apply(source))
                : table.get().apply(source);
    }

    private void require(String figure) {
        if (!written.hasTail() && !written.hasQuantile() && !written.isIntegrable()) {
            throw new NoFormula(figure);
        }
    }

    private boolean keepsDigits(Tail tail) {
        return written.givesTail(tail) || written.givesQuantile(tail) || written.isIntegrable();
    }

    private Tail nearerTail(double x) {
        return keepsDigits(Tail.UPPER) && cdf(x) > 0.5 ? Tail.UPPER : Tail.LOWER;
    }

    private double tail(Tail tail, double x) {
        require("cdf");
        if (written.givesTail(tail) || !Double.isNaN(written.settledCdf(x))) {
            return written.tail(tail, x);
        }
        if (written.hasTail()) {
            double p = written.tail(tail, x);
            if (p >= SMALL || !keepsDigits(tail)) {
                return p;
            }
        }
        if (written.isIntegrable()) {
            return tail.probability(integrated.get(), x);
        }
        if (!written.givesQuantile(tail)) {
            return 1 - solveQuantile(tail.other(), x);
        }
        return solveQuantile(tail, x);
    }

    private double solveQuantile(Tail tail, double x) {
        double p = tail == Tail.LOWER
                ? Doubles.least(0, 1, u -> written.quantile(tail, u) > x)
                : Doubles.least(0, 1, u -> written.quantile(tail, u) <= x);
        p = tail == Tail.LOWER && written.quantile(tail, Math.nextDown(p)) == x ? Math.nextDown(p) : p;
        return p < Double.MIN_NORMAL ? 0 : p;
    }

    private double point(Tail tail, double p) {
        require("quantile");
        boolean viaOther = written.hasQuantile() && (p >= SMALL || !keepsDigits(tail));
        if (written.givesQuantile(tail) || viaOther || p <= 0 || p >= 1) {
            return written.quantile(tail, p);
        }
        if (p > 1 - SMALL) {
            return point(tail.other(), 1 - p);
        }
        if (written.givesTail(tail) || (written.hasTail() && (p >= SMALL || !written.isIntegrable()))) {
            return search.get().point(tail, p);
        }
        return tail == Tail.LOWER
                ? integrated.get().quantile(p)
                : integrated.get().inverseSurvival(p);
    }

    private CdfSearch prepareSearch() {
        return new CdfSearch(written);
    }

    private double findMean() {
        require("mean");
        return written.isIntegrable() ? integrated.get().mean() : expectation().mean();
    }

    private Expectation expectation() {
        if (written.hasTail()) {
            search.get();
        }
        return Expectation.asFarAsResolved(this, keepsDigits(Tail.LOWER), keepsDigits(Tail.UPPER));
    }

    private Law integrate() {
        double min = support().min();
        double max = support().max();
        Supplier<Law> full =
                () -> written.isWhole() ? new SummedMasses(written) : DensityLaw.normalised(written::density, min, max);
        if (!passing) {
            return full.get();
        }
        return new DeferredLaw(
                full,
                () -> written.isWhole()
                        ? new MassWalk(written)
                        : DensitySketch.ofNormalised(written::density, min, max));
    }

    private Function<Source, Sampler> tabulate() {
        if (written.hasQuantile()) {
            return new QuantileTable(
                    u -> written.quantile(Tail.LOWER, u), support().isDiscrete())::sampler;
        }
        if (!written.hasTail()) {
            return integrated.get()::sampler;
        }
        return written.isWhole() ? new CdfTable(this)::sampler : search.get().surveyed()::sampler;
    }
}
