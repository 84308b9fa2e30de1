package org.alea.estimators.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.alea.api.Warning;
import org.alea.contracts.ModelInputs.Input;

/** What a reader of Sobol indices must be told. */
final class Caveats {
    private static final String DEPENDENT = "dependent-inputs";

    /** With fewer terms that count, the standard errors are themselves too uncertain. */
    private static final int ENOUGH_TERMS = 100;

    /** For a normal output one replication in 3 counts, and for an exponential one 1 in 6. */
    private static final int UNEVEN = 30;

    private Caveats() {}

    static Warning conditional() {
        return new Warning(
                DEPENDENT,
                "given makes the inputs depend on each other, and Sobol indices need independent "
                        + "ones, so only rank correlations are given; to bound one draw, use Truncated instead");
    }

    static List<Warning> of(List<Input> inputs, Share variance, long n) {
        List<Warning> warnings = new ArrayList<>();
        String inverted = names(inputs, Input::inverted);
        if (!inverted.isEmpty()) {
            warnings.add(new Warning(
                    DEPENDENT,
                    "the law of " + inverted + " has a random parameter, so its indices are "
                            + "those of its own randomness (its uniform, under inversion); the rest counts for the inputs "
                            + "that set the parameter"));
        }
        String entangled = names(inputs, input -> !input.holdsAlone());
        if (!entangled.isEmpty()) {
            warnings.add(new Warning(
                    DEPENDENT,
                    "the randomness of " + entangled + " cannot be held while "
                            + names(inputs, input -> !input.changesAlone())
                            + " changes, so the former has no first-order index and the latter no total index; "
                            + "the indices that are given need no such hold"));
        }
        double terms = variance.effectiveCount();
        if (terms < ENOUGH_TERMS) {
            String cause = "the output's variance rests on about " + Math.round(terms) + " of the " + n
                    + " replications, so the indices and their errors are not to be trusted; raise -n";
            warnings.add(
                    terms * UNEVEN < n
                            ? new Warning(
                                    "heavy-tail",
                                    cause + ", or if the variance may be infinite, study the output's log")
                            : new Warning("small-sample", cause));
        }
        return warnings;
    }

    private static String names(List<Input> inputs, Predicate<Input> chosen) {
        return inputs.stream().filter(chosen).map(Input::name).collect(Collectors.joining(" and "));
    }
}
