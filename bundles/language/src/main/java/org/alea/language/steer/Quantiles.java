package org.alea.language.steer;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Optional;
import org.alea.api.Mistake;
import org.alea.api.law.Distribution;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.value.Items;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.contracts.Inversion;
import org.alea.contracts.LawNumerics;
import org.alea.contracts.Steerable;
import org.alea.language.draw.ChosenLaw;
import org.alea.language.draw.LawCall;
import org.alea.language.draw.Laws;
import org.alea.language.term.Dependent;
import org.jspecify.annotations.Nullable;

/** Tells which of a model's laws have an exact quantile, and inverts each of them once. */
final class Quantiles {
    /** A table takes some milliseconds and some 60 kB. Laws beyond this many use their exact quantile. */
    private static final int MAX_TABLES = 1024;

    /** Values to try for random parameters, of which most families accept one. */
    private static final double[] TRIALS = {1, 0.5, 3, 0};

    private final Origins origins;
    private final @Nullable LawNumerics numerics;
    private final IdentityHashMap<Law, Inversion> inverses = new IdentityHashMap<>();

    Quantiles(Origins origins, @Nullable LawNumerics numerics) {
        this.origins = origins;
        this.numerics = numerics;
    }

    /** Empty for a law with no quantile. */
    Optional<Inversion> inverse(Law law) {
        if (!inverses.containsKey(law) && hasQuantile(law)) {
            inverses.put(
                    law,
                    numerics != null && inverses.size() < MAX_TABLES ? numerics.inverse(law) : Inversion.exact(law));
        }
        return Optional.ofNullable(inverses.get(law));
    }

    /** Whether a quantile of this, if there is one, owes nothing to an approximation or to an average over a prior. */
    boolean isExact(Value value) {
        Value law = Laws.unwrapped(value);
        if (law instanceof Items items) {
            return items.values().stream().allMatch(this::isExact);
        }
        if (law instanceof ChosenLaw chosen) {
            return chosen.options().stream().allMatch(this::isExact);
        }
        if (law instanceof Distribution) {
            return origins.of(law).map(this::isExact).orElseGet(origins::isComplete);
        }
        return !(law instanceof LawCall call)
                || (isExactGivenPriors(call)
                        && call.parameters().stream()
                                .noneMatch(each -> LawCall.isPrior(each, call.argument(each.name()))));
    }

    /** Whether each replication's law can be inverted, once its priors are drawn. */
    boolean invertsEachRow(LawCall call) {
        if (call.shape().rank() > 0 || !isExactGivenPriors(call)) {
            return false;
        }
        for (double trial : TRIALS) {
            try {
                return call.with((parameter, argument) -> LawCall.isPrior(parameter, argument)
                                        ? filled(Laws.shape(argument), trial)
                                        : Dependent.fix(argument, column -> trial))
                                instanceof Law law
                        && hasQuantile(law);
            } catch (Mistake outOfRange) {
                // The next value may do. If none does, each row finds out for itself.
            }
        }
        return true;
    }

    private boolean isExactGivenPriors(LawCall call) {
        return preference(call) != Steerable.Preference.NEVER_QUANTILE
                && call.parameters().stream()
                        .allMatch(each -> LawCall.isPrior(each, call.argument(each.name()))
                                || isExact(call.argument(each.name())));
    }

    static Steerable.Preference preference(LawCall call) {
        return call.family().provider() instanceof Steerable steerable
                ? steerable.preference()
                : Steerable.Preference.QUANTILE_IF_FIXED;
    }

    private static Value filled(Shape shape, double value) {
        double[] elements = new double[shape.size()];
        Arrays.fill(elements, value);
        return Numbers.of(shape, elements);
    }

    private static boolean hasQuantile(Law law) {
        try {
            return !Double.isNaN(law.quantile(0.5));
        } catch (NoFormula none) {
            return false;
        }
    }
}
