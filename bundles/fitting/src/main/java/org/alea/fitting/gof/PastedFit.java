package org.alea.fitting.gof;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Warning;
import org.alea.api.law.LawProvider;
import org.alea.api.value.Scalar;
import org.alea.contracts.Call;
import org.alea.contracts.Fitter;

/**
 * Notices a given law whose parameters were estimated from the data under test. Each parameter is fitted alone, with
 * the others pinned: at a joint maximum that gives it back, whichever of the others were fitted with it.
 */
final class PastedFit {
    /** A number with fewer digits could agree with the estimate by chance, unless it agrees exactly. */
    private static final int LEAST_DIGITS = 4;

    /** With more values than this, a round number is not worth a fit. */
    private static final int MOST_FOR_ROUND_NUMBERS = 1000;

    private final String name;
    private final Map<String, Double> given = new LinkedHashMap<>();
    private final Function<String, Fitter.Fitted> fit;

    /** For this call, where {@code fit} fits the text of a family to the data. */
    PastedFit(Call<LawProvider> call, Function<String, Fitter.Fitted> fit) {
        this.name = call.installed().name();
        this.fit = fit;
        for (Parameter parameter : call.installed().description().parameters()) {
            if (call.arguments().values().get(parameter.name()) instanceof Scalar number) {
                given.put(parameter.name(), number.value());
            }
        }
    }

    Optional<Warning> warning(int n) {
        List<String> estimated =
                given.keySet().stream().filter(each -> isEstimate(each, n)).toList();
        if (estimated.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "fitted-parameters",
                "the law has the data's own estimate of " + String.join(" and ", estimated)
                        + "; if it was fitted to these data, the p-values are too kind to it: write the law as '"
                        + leaving(estimated) + "' to get them from a bootstrap"));
    }

    private boolean isEstimate(String parameter, int n) {
        double value = given.getOrDefault(parameter, Double.NaN);
        if (!Double.isFinite(value)) {
            return false;
        }
        BigDecimal written = Written.decimal(value);
        boolean round = written.precision() < LEAST_DIGITS;
        if (round && n > MOST_FOR_ROUND_NUMBERS) {
            return false;
        }
        double tolerance =
                round ? 1e-9 * Math.abs(value) : Math.max(written.ulp().doubleValue() / 2, 1e-5 * Math.abs(value));
        try {
            Double estimate =
                    fit.apply(leaving(List.of(parameter))).parameters().get(parameter);
            return estimate != null && Math.abs(estimate - value) < tolerance;
        } catch (Mistake cannotBeFitted) {
            return false;
        }
    }

    private String leaving(List<String> free) {
        String pins = given.entrySet().stream()
                .filter(each -> !free.contains(each.getKey()))
                .map(each -> each.getKey() + "=" + Written.number(each.getValue()))
                .collect(Collectors.joining(", "));
        return pins.isEmpty() ? name : name + "(" + pins + ")";
    }
}
