package org.alea.laws.numeric;

import java.util.function.Supplier;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.laws.family.Lazy;

/**
 * A law that may be needed for one draw only. It answers by a {@link Shortcut} where it can, and sets up the full law
 * for all else. Which of the two answers depends on the question alone, never on what has been set up before.
 */
public final class DeferredLaw implements Law {
    /** Up to this many draws at once cost less than a table. */
    public static final int FEW_DRAWS = 256;

    /** A shortcut's error is absolute, so smaller tails are left to the full law. */
    private static final double LEAST_TAIL = 1e-6;

    private final Lazy<Law> full;
    private final Lazy<Shortcut> shortcut;

    public DeferredLaw(Supplier<Law> full, Supplier<Shortcut> shortcut) {
        this.full = new Lazy<>(full);
        this.shortcut = new Lazy<>(shortcut);
    }

    /** Draws by a law's quantile, unless so many are asked for at once that a table pays. */
    public static Sampler sparing(Law law, Source source, Supplier<Sampler> table) {
        return (out, count) -> {
            if (count > FEW_DRAWS) {
                table.get().fill(out, count);
            } else {
                for (int i = 0; i < count; i++) {
                    out[i] = law.quantile(source.uniform());
                }
            }
        };
    }

    /** Throws the formula's mistakes. */
    public Law full() {
        return full.get();
    }

    @Override
    public Support support() {
        return full().support();
    }

    @Override
    public double density(double x) {
        return full().density(x);
    }

    @Override
    public double mass(double x) {
        return full().mass(x);
    }

    @Override
    public double cdf(double x) {
        double p = shortcut.get().cdf(x);
        return p >= LEAST_TAIL ? p : full().cdf(x);
    }

    @Override
    public double survival(double x) {
        double p = 1 - shortcut.get().cdf(x);
        return p >= LEAST_TAIL ? p : full().survival(x);
    }

    @Override
    public double quantile(double p) {
        double x = quickly(p);
        return Double.isNaN(x) ? full().quantile(p) : x;
    }

    @Override
    public double inverseSurvival(double p) {
        double x = quickly(1 - p);
        return Double.isNaN(x) ? full().inverseSurvival(p) : x;
    }

    @Override
    public double mean() {
        return full().mean();
    }

    @Override
    public double variance() {
        return full().variance();
    }

    @Override
    public Sampler sampler(Source source) {
        return sparing(this, source, () -> full().sampler(source));
    }

    private double quickly(double p) {
        return p >= LEAST_TAIL && p <= 1 - LEAST_TAIL ? shortcut.get().quantile(p) : Double.NaN;
    }
}
