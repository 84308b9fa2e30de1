package org.alea.shell.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alea.api.Warning;
import org.alea.api.estimator.Estimate;
import org.alea.contracts.Run;
import org.alea.shell.format.Digits;
import org.jspecify.annotations.Nullable;

/** Measures each entrant against Plain, which is the first of them. */
record Standings(Entrant.Finished plain, List<Entrant> entrants) {
    /** Two right estimates lie this many standard errors apart less than once in a million times. */
    private static final double DISAGREEMENT = 5;

    private static final double ERRORS_IN_INTERVAL = 3.92;
    private static final double ROUNDING = 1e-12;
    /** Finer than any clock that times a run. */
    private static final double LEAST_SECONDS = 1e-9;

    Compared result() {
        Run run = plain.run();
        return new Compared(
                run.n(),
                run.seed(),
                run.engine(),
                plain.estimate().name(),
                entrants.stream().map(this::row).toList(),
                finishers().stream()
                        .flatMap(each -> each.run().plugins().stream())
                        .distinct()
                        .toList(),
                warnings());
    }

    private Compared.Row row(Entrant entrant) {
        if (!(entrant instanceof Entrant.Finished finished)) {
            String reason = ((Entrant.Refused) entrant).reason();
            return new Compared.Row(
                    entrant.estimator(), 0, null, null, null, null, null, Optional.of(reason), List.of());
        }
        Double ratio = varianceRatio(finished);
        return new Compared.Row(
                finished.estimator(),
                finished.run().n(),
                finished.estimate().mean(),
                finished.estimate().stdError(),
                finished.seconds(),
                ratio,
                ratio == null ? null : Double.valueOf(ratio * (cost(plain) / cost(finished))),
                Optional.empty(),
                finished.run().warnings());
    }

    /** Null where either error says nothing: Plain's is 0 or not finite, or the entrant never saw the event. */
    private @Nullable Double varianceRatio(Entrant.Finished entrant) {
        if (entrant.equals(plain)) {
            return 1.0;
        }
        double base = plain.estimate().stdError();
        double own = entrant.estimate().stdError();
        boolean unseen = own == 0
                && entrant.estimate().min() == entrant.estimate().max()
                && entrant.estimate().high() > entrant.estimate().low();
        if (!(base > 0) || !Double.isFinite(base) || !Double.isFinite(own) || unseen) {
            return null;
        }
        return (base / own)
                * (base / own)
                * ((double) plain.run().n() / entrant.run().n());
    }

    private static double cost(Entrant.Finished entrant) {
        return Math.max(entrant.seconds(), LEAST_SECONDS) / entrant.run().n();
    }

    private List<Warning> warnings() {
        Map<Warning, List<String>> raisers = new LinkedHashMap<>();
        List<Entrant.Finished> finishers = finishers();
        for (Entrant.Finished each : finishers) {
            each.run()
                    .warnings()
                    .forEach(warning -> raisers.computeIfAbsent(warning, first -> new ArrayList<>())
                            .add(each.estimator()));
        }
        List<Warning> warnings = new ArrayList<>();
        raisers.forEach((warning, names) ->
                warnings.add(new Warning(warning.code(), String.join(", ", names) + ": " + warning.message())));
        for (int i = 1; i < finishers.size(); i++) {
            Entrant.Finished later = finishers.get(i);
            finishers.subList(0, i).stream()
                    .flatMap(earlier -> disagreement(earlier, later).stream())
                    .findFirst()
                    .ifPresent(warnings::add);
        }
        return warnings;
    }

    private static Optional<Warning> disagreement(Entrant.Finished one, Entrant.Finished other) {
        double gap = Math.abs(one.estimate().mean() - other.estimate().mean());
        double errors = gap / Math.hypot(uncertainty(one.estimate()), uncertainty(other.estimate()));
        return errors > DISAGREEMENT
                ? Optional.of(new Warning(
                        "disagreement",
                        one.estimator() + " and " + other.estimator() + " differ by " + Digits.significant(errors, 2)
                                + " standard errors, so one of them is biased or too sure of itself; check a"
                                + " control's known mean, and a proposal's tails."))
                : Optional.empty();
    }

    /** The interval allows for few replicates, and for an event never seen, as the standard error does not. */
    private static double uncertainty(Estimate estimate) {
        double scale = Math.max(Math.abs(estimate.min()), Math.abs(estimate.max()));
        double error = Math.max(estimate.stdError(), (estimate.high() - estimate.low()) / ERRORS_IN_INTERVAL);
        return error + ROUNDING * Math.min(scale, Math.abs(estimate.mean()) + Math.sqrt(estimate.variance()));
    }

    private List<Entrant.Finished> finishers() {
        return entrants.stream()
                .filter(Entrant.Finished.class::isInstance)
                .map(Entrant.Finished.class::cast)
                .toList();
    }
}
