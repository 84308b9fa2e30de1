package org.alea.laws.discrete;

import org.alea.api.Arguments;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;
import org.alea.laws.family.Column;
import org.alea.laws.family.PanjerCount;
import org.alea.laws.family.Tail;
import org.alea.laws.family.WholeLaw;
import org.alea.laws.sampling.ExponentialZiggurat;
import org.alea.laws.sampling.LogComplement;
import org.alea.laws.sampling.Scratch;
import org.alea.laws.special.BinomialMass;

/** The failures before a success, counted from 0 or 1. Past 2^53, a count is rounded to the nearest double. */
final class GeometricLaw extends WholeLaw implements PanjerCount {
    static final Parameter PROB =
            Parameter.number("prob", Range.POSITIVE.atMost(1), "the probability of success in each trial");
    static final String TABLE = "An alias table; for a random or small prob, the whole part of an exponential";

    private static final double LEAST_TABULATED = 0.002;

    private final double first;
    private final double prob;

    /** -ln(1 - prob): the law is the whole part of an exponential with this rate. */
    private final double rate;

    GeometricLaw(double first, double prob, String method) {
        super(first, prob == 1 ? first : INFINITY, method);
        if (method.equals("trials")) {
            Counts.limitTrips(method, "1 / prob", 1 / prob);
        }
        this.first = first;
        this.prob = prob;
        rate = -BinomialMass.logOfComplement(prob);
    }

    static RowSampler byRow(double first, Arguments arguments, Rows rows) {
        Column prob = new Column(arguments, rows, "prob");
        ExponentialZiggurat exponential = new ExponentialZiggurat(rows.source());
        Scratch logs = new Scratch();
        return (which, out, count) -> {
            double[] log = logs.doubles(count);
            double[] draws = out[0];
            LogComplement.of(prob.read(which, count), log, count);
            exponential.fill(draws, count);
            for (int i = 0; i < count; i++) {
                draws[i] = first + Math.floor(draws[i] / -log[i]);
            }
        };
    }

    @Override
    public double overdispersion() {
        return (1 - prob) / prob;
    }

    @Override
    protected double logMass(double k) {
        return prob == 1 ? 0 : Log.of(prob) - (k - first) * rate;
    }

    @Override
    protected double lowerTail(double k) {
        return -StrictMath.expm1(-(k - first + 1) * rate);
    }

    @Override
    protected double upperTail(double k) {
        return Exp.of(-(k - first + 1) * rate);
    }

    @Override
    protected double guess(double p, Tail tail) {
        return first + Math.floor((tail == Tail.LOWER ? BinomialMass.logOfComplement(p) : Log.of(p)) / -rate);
    }

    @Override
    public double mean() {
        return first + (1 - prob) / prob;
    }

    @Override
    public double variance() {
        return (1 - prob) / prob / prob;
    }

    @Override
    protected Sampler sampler(String method, Source source) {
        return switch (method) {
            case "table" -> fastest(source);
            case "logarithm" -> Counts.singly(() -> logarithm(source));
            case "trials" -> Counts.singly(() -> trials(source));
            default -> throw unknown(method);
        };
    }

    private Sampler fastest(Source source) {
        ExponentialZiggurat exponential = new ExponentialZiggurat(source);
        if (prob >= LEAST_TABULATED) {
            return tabulated(source, () -> first + Math.floor(exponential.next() / rate));
        }
        return (out, count) -> {
            exponential.fill(out, count);
            for (int i = 0; i < count; i++) {
                out[i] = first + Math.floor(out[i] / rate);
            }
        };
    }

    /** A ratio that is whole on paper, such as ln 0.81 / ln 0.9, may be computed a few roundings short. */
    private double logarithm(Source source) {
        double ratio = Log.of(source.uniform()) / -rate;
        return first + Math.floor(ratio + Math.min(ratio * 0x1p-48, 0x1p-40));
    }

    private double trials(Source source) {
        double k = first;
        while (!source.judge(k, source.uniform() <= prob)) {
            k++;
        }
        return k;
    }
}
