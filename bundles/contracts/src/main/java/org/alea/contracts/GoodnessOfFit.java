package org.alea.contracts;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.alea.api.Warning;
import org.jspecify.annotations.Nullable;

/** Tests whether observations could have come from a law. */
public interface GoodnessOfFit {
    /** Makes each test that applies. Parameters that the hypothesis leaves free are fitted to the same values. */
    Findings test(double[] values, Hypothesis hypothesis, Resampling resampling, Consumer<Progress> progress);

    /**
     * The law under test, as the user wrote it.
     *
     * @param folder the absolute path from which relative paths start
     * @param deductible a value below it would not have been recorded; minus infinity for none
     */
    record Hypothesis(String law, String folder, double deductible) {}

    /**
     * How to make the bootstrap, if one is needed.
     *
     * @param samples empty to have it chosen from the size of the problem
     * @param seed null to have a fresh one chosen
     */
    record Resampling(OptionalInt samples, @Nullable BigInteger seed, String engine, int threads) {}

    /** A distance between the data and the law, and the chance of one at least as large if the law is right. */
    record Outcome(double statistic, double p) {}

    /** The values greater than {@code above} and at most {@code upTo}. */
    record Cell(double above, double upTo, long observed, double expected) {}

    /** Pearson's test. Each fitted parameter is taken off {@code df}. */
    record ChiSquared(double statistic, double p, int df, List<Cell> cells) {}

    /** The bootstrap that was made. Of its {@code samples}, those whose refit {@code failed} count in no p-value. */
    record Bootstrap(int samples, int failed, BigInteger seed, String engine) {}

    /**
     * What the tests found. A test that does not apply is null, and {@code omitted} has the reason under its name.
     *
     * @param law the law that was tested, as a model would write it
     * @param fitted the parameters that were estimated from the data
     * @param bootstrap null where nothing was fitted
     */
    record Findings(
            String law,
            List<String> fitted,
            @Nullable Outcome ks,
            @Nullable Outcome cramerVonMises,
            @Nullable Outcome andersonDarling,
            @Nullable ChiSquared chiSquared,
            Map<String, String> omitted,
            @Nullable Bootstrap bootstrap,
            List<Origin> plugins,
            List<Warning> warnings) {}
}
