package org.alea.laws.sampling;

import java.util.function.DoubleUnaryOperator;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.contracts.GuardedSource;
import org.jspecify.annotations.Nullable;

/**
 * Makes a trace show candidates as the values that the user would get, when a sampler works on a standard law. An
 * untraced source is handed back as it is, so this costs nothing and changes no draw.
 */
public final class Candidates implements Source {
    /** For hidden verdicts, which the source cannot count. */
    private static final int MAX_REJECTIONS = 1_000_000;

    private final Source source;
    private final @Nullable DoubleUnaryOperator toValue;
    private int rejections;

    private Candidates(Source source, @Nullable DoubleUnaryOperator toValue) {
        this.source = source;
        this.toValue = toValue;
    }

    public static boolean areShown(Source source) {
        return source instanceof Candidates || (source instanceof GuardedSource guarded && guarded.isTraced());
    }

    /** For a sampler whose draws become values through {@code toValue}. Candidates that are points stay as they are. */
    public static Source shownAs(Source source, DoubleUnaryOperator toValue) {
        return areShown(source) ? new Candidates(source, toValue) : source;
    }

    /** For a sampler of one ingredient among several, whose candidates stand for no value. */
    public static Source hidden(Source source) {
        return areShown(source) ? new Candidates(source, null) : source;
    }

    @Override
    public boolean judge(double candidate, boolean accepted) {
        return toValue == null ? watch(accepted) : source.judge(toValue.applyAsDouble(candidate), accepted);
    }

    @Override
    public boolean judge(double[] candidate, boolean accepted) {
        return toValue == null ? watch(accepted) : source.judge(candidate, accepted);
    }

    @Override
    public double uniform() {
        return source.uniform();
    }

    @Override
    public void uniforms(double[] out, int count) {
        source.uniforms(out, count);
    }

    @Override
    public void closedUniforms(double[] out, int count) {
        source.closedUniforms(out, count);
    }

    @Override
    public long bits() {
        return source.bits();
    }

    @Override
    public void bits(long[] out, int count) {
        source.bits(out, count);
    }

    @Override
    public void countTries(long tried, long kept) {
        source.countTries(tried, kept);
    }

    @Override
    public boolean isSequential() {
        return source.isSequential();
    }

    private boolean watch(boolean accepted) {
        rejections = accepted ? 0 : rejections + 1;
        if (rejections > MAX_REJECTIONS) {
            throw new Mistake(
                    MAX_REJECTIONS + " candidates in a row were rejected: the engine is caught in a short cycle");
        }
        return accepted;
    }
}
