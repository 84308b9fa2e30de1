package org.alea.laws.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;
import org.alea.laws.numeric.Doubles;

/** The functions of g(X) where g is monotone between its turning points, so that each piece's preimage is an interval. */
final class PiecewiseLaw implements Law {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** A level with less probability than this cannot be told from the rounding of a slope. */
    private static final double LEAST_ATOM = 1e-14;

    private final Law base;
    private final Survey g;
    private final double[] turns;
    private final double spread;
    private final List<Piece> pieces = new ArrayList<>();
    private final Support support;

    PiecewiseLaw(Law base, Survey g) {
        this.base = base;
        this.g = g;
        turns = g.turns();
        spread = base.quantile(0.9) - base.quantile(0.1);
        DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
        for (int i = 0; i <= turns.length; i++) {
            double low = i == 0 ? Math.nextDown(base.support().min()) : turns[i - 1];
            double high = i == turns.length ? base.support().max() : turns[i];
            pieces.add(new Piece(low, high, g.at(high) >= g.at(low)));
            ends.accept(g.at(low));
            ends.accept(g.at(high));
        }
        boolean continuous = base.support().kind() == Support.Kind.CONTINUOUS;
        Support.Kind kind = g.isWhole()
                ? Support.Kind.WHOLE
                : base.support().isDiscrete()
                        ? Support.Kind.ATOMS
                        : continuous && g.levels().noneMatch(y -> mass(y) > 0)
                                ? Support.Kind.CONTINUOUS
                                : Support.Kind.MIXED;
        support = new Support(kind, ends.getMin(), ends.getMax());
    }

    double[] turns() {
        return turns.clone();
    }

    @Override
    public Support support() {
        return support;
    }

    @Override
    public double cdf(double y) {
        return y >= support.max() ? 1 : probability(-INFINITY, y);
    }

    @Override
    public double survival(double y) {
        return y < support.min() ? 1 : y >= support.max() ? 0 : probability(Math.nextUp(y), INFINITY);
    }

    /** Rounding gives each double some probability, so an atom must stand far above its neighbours. */
    @Override
    public double mass(double y) {
        double mass = probability(y, y);
        if (base.support().isDiscrete()) {
            return mass;
        }
        double near = 8 * Math.ulp(y);
        return mass > LEAST_ATOM && mass > 1000 * (probability(y - near, y + near) - mass) ? mass : 0;
    }

    @Override
    public double density(double y) {
        double mass = support.isDiscrete() ? probability(y, y) : mass(y);
        if (mass > 0 || support.isDiscrete()) {
            return mass;
        }
        double sum = 0;
        for (Piece piece : pieces) {
            double first = g.at(Math.nextUp(piece.low));
            double last = g.at(piece.high);
            if (y >= Math.min(first, last) && y <= Math.max(first, last)) {
                sum += densityAt(reach(piece, y), piece);
            }
        }
        return sum;
    }

    @Override
    public double quantile(double p) {
        return p > 0.5
                ? inverseSurvival(1 - p)
                : p <= 0 ? support.min() : Doubles.least(Math.nextDown(support.min()), support.max(), y -> cdf(y) >= p);
    }

    @Override
    public double inverseSurvival(double p) {
        return p > 0.5
                ? quantile(1 - p)
                : p <= 0
                        ? support.max()
                        : Doubles.least(Math.nextDown(support.min()), support.max(), y -> survival(y) <= p);
    }

    /** P(from &le; g(X) &le; to). */
    private double probability(double from, double to) {
        double sum = 0;
        for (Piece piece : pieces) {
            double start = piece.rises ? from : to;
            double end = piece.rises ? to : from;
            if (piece.sign() * g.at(piece.high) >= piece.sign() * start) {
                double last = piece.sign() * g.at(piece.high) <= piece.sign() * end
                        ? piece.high
                        : Math.nextDown(reach(piece, piece.rises ? Math.nextUp(end) : Math.nextDown(end)));
                sum += between(Math.nextDown(reach(piece, start)), last);
            }
        }
        return Math.min(1, sum);
    }

    /** The first x of the piece at which g has come to y. */
    private double reach(Piece piece, double y) {
        return Doubles.least(piece.low, piece.high, x -> piece.sign() * g.at(x) >= piece.sign() * y);
    }

    /** P(low &lt; X &le; high). A narrow interval is integrated, since its cdfs would cancel. */
    private double between(double low, double high) {
        if (!(low < high)) {
            return 0;
        }
        boolean lower = base.cdf(low) < 0.5;
        double outer = lower ? base.cdf(high) : base.survival(low);
        double mass = Math.max(0, outer - (lower ? base.cdf(low) : base.survival(high)));
        if (mass < 1e-6 * outer && base.support().kind() == Support.Kind.CONTINUOUS) {
            double midpoint = (high - low) * base.density(low / 2 + high / 2);
            return Math.abs(midpoint - mass) <= 1e-14 * outer ? midpoint : mass;
        }
        return mass;
    }

    /** The density of X over the slope of g; 0 where g jumps at x, and so passes over the value. */
    private double densityAt(double x, Piece piece) {
        double scale = Math.max(Math.abs(x), spread);
        double across =
                Math.abs(g.at(Math.min(piece.high, x + 1e-9 * scale)) - g.at(Math.max(piece.low, x - 1e-9 * scale)));
        double density = Double.isFinite(x) ? base.density(x) : 0;
        if (density == 0 || Math.abs(g.at(x) - g.at(Math.nextDown(x))) > 0.9 * across + 1e-9 * Math.abs(g.at(x))) {
            return 0;
        }
        if (base.mass(x) > 0) {
            throw new NoFormula("density at this point");
        }
        double room =
                piece.high - x >= x - piece.low ? Math.min(scale, piece.high - x) : -Math.min(scale, x - piece.low);
        return density / Math.abs(slope(x, room / 2));
    }

    /** Richardson's extrapolation of one-sided differences, over ever shorter steps; the one with the least error wins. */
    private double slope(double x, double longest) {
        double y = g.at(x);
        double[] table = new double[6];
        Arrays.fill(table, Double.NaN);
        double best = Double.NaN;
        double least = 1e-7;
        for (double h = longest; x + h != x && least > 1e-12; h /= 2) {
            double moved = g.at(x + h);
            double estimate = (moved - y) / ((x + h) - x);
            double error = 0;
            for (int order = 0; order < table.length; order++) {
                error = estimate - table[order];
                table[order] = estimate;
                estimate += error / ((2 << order) - 1);
            }
            double relative = Math.abs(error / estimate) + 16 * Math.ulp(y) / Math.abs(moved - y);
            if (relative < least) {
                least = relative;
                best = estimate;
            }
        }
        if (Double.isNaN(best)) {
            throw new NoFormula("density at this point");
        }
        return best;
    }

    /** The interval (low, high]. */
    private record Piece(double low, double high, boolean rises) {
        int sign() {
            return rises ? 1 : -1;
        }
    }
}
