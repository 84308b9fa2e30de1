package org.alea.contracts;

import java.util.List;
import java.util.Map;
import org.alea.api.Warning;
import org.alea.api.law.Law;
import org.alea.api.value.Numbers;
import org.jspecify.annotations.Nullable;

/** Estimates the parameters of laws from observations. */
public interface Fitter {
    /**
     * Reads a law's name, or a call that pins some parameters: {@code Gamma}, {@code Pareto1(min=1)}. A parameter that
     * is left out is free, whether or not it has a default.
     *
     * @param folder the absolute path from which relative paths start
     */
    Family family(String text, String folder);

    /** Fits each of the laws, or with none named every law that suits the data. */
    Ranking rank(List<String> laws, String folder, Losses data, Method by);

    /** How the parameters are chosen. */
    enum Method {
        MLE,
        MOMENTS
    }

    /** A law with some parameters left to the data. Safe to use from many threads. */
    interface Family {
        String name();

        /** The parameters to estimate; empty where the text gives the whole law. */
        List<String> free();

        /**
         * The maximum-likelihood law, without standard errors. A {@code Mistake} says why there is none.
         *
         * @param start an earlier fit of this family to like data, from which the search is much shorter
         */
        default Fitted fit(double[] values, @Nullable Fitted start) {
            return fit(values, Double.NEGATIVE_INFINITY, start);
        }

        /** The same for values that were recorded only from {@code deductible} up. */
        Fitted fit(double[] values, double deductible, @Nullable Fitted start);
    }

    /**
     * A member of a family.
     *
     * @param text the law as a model would write it
     * @param parameters the numeric parameters, free and pinned, in the order of the description
     */
    record Fitted(Law law, String text, Map<String, Double> parameters, boolean converged) {}

    /**
     * Observations, perhaps cut. Deductibles and limits each have one number for all values, or one for each.
     *
     * @param deductibles a value below its deductible would not have been recorded; minus infinity for none
     * @param limits a value at or above its limit is only known to have reached it; infinity for none
     */
    record Losses(Numbers values, Numbers deductibles, Numbers limits) {}

    /**
     * One law's fit and its measures.
     *
     * @param stdErrors for each free parameter; null where there is none, and {@code notes} then says why
     * @param ks the Kolmogorov-Smirnov distance; null where the values differ in their deductibles or limits
     */
    record Fit(
            String name,
            String law,
            Map<String, Double> parameters,
            Map<String, @Nullable Double> stdErrors,
            double logLikelihood,
            double aic,
            double bic,
            @Nullable Double ks,
            boolean converged,
            List<String> notes) {}

    /** A law that could not be fitted. */
    record Skipped(String name, String reason) {}

    /** The fits, best AIC first. */
    record Ranking(List<Fit> fits, List<Skipped> skipped, long censored, List<Warning> warnings) {}
}
