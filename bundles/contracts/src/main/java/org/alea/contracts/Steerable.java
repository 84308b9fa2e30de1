package org.alea.contracts;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.alea.api.Arguments;
import org.alea.api.law.Law;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;

/**
 * A provider of laws that says how a steered model makes its draws from uniforms. Without this, a law of numbers is
 * inverted if it has a quantile, and any other is left to the source.
 */
public interface Steerable {

    /**
     * The recipe for these arguments, some of which may vary; empty where there is none.
     *
     * @param inverses gives the quick quantile of a fixed law, or nothing if it has no quantile
     */
    Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses);

    default Preference preference() {
        return Preference.RECIPE;
    }

    /** Whether the recipe or the quantile is used, where a law has both. */
    enum Preference {
        /** The quantile of a fixed law, and the recipe with random parameters. */
        QUANTILE_IF_FIXED,
        RECIPE,
        /** The quantile is approximate, so neither the law nor one that is made from it is ever inverted. */
        NEVER_QUANTILE
    }

    /**
     * A way to make draws from uniforms.
     *
     * @param uniforms how many one draw takes itself
     * @param draws for each parameter whose laws are to be steered, the most draws of each that one draw takes. A law
     *     in a number's place is always steered.
     * @param rest what is left to the source, as "the severities"; empty if nothing is
     * @param sampler makes the sampler from the arguments and from a sampler of vectors of {@code uniforms}. It must
     *     tell every sampler the true rows, even where all are alike, since each row has its own uniforms.
     */
    record Recipe(
            int uniforms, Map<String, Integer> draws, String rest, BiFunction<Rows, RowSampler, RowSampler> sampler) {

        /** The recipe of a law that draws from no other. */
        public static Optional<Recipe> of(int uniforms, BiFunction<Rows, RowSampler, RowSampler> sampler) {
            return Optional.of(new Recipe(uniforms, Map.of(), "", sampler));
        }
    }
}
