package org.alea.shell.integral;

import java.util.ArrayList;
import java.util.List;
import org.alea.api.Warning;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Report;
import org.alea.contracts.Run;
import org.alea.contracts.Simulation;
import org.alea.shell.format.Digits;

/** Judges whether a sample has met the mass of an integrand, which unlike a probability has no bound where unseen. */
final class Evidence {
    private static final String NO_HITS = "no-hits";
    private static final String ADVICE = " Narrow or split the range, or send the points to the mass, as with"
            + " --estimator 'Importance(x, Cauchy(1000, 1))' for a peak at x = 1000.";
    /** In a smaller sample of a harmless integrand, one point may well stand out. */
    private static final int LEAST_TO_JUDGE = 200;
    /** The share of the squared error above which one point is said to decide it. */
    private static final double DOMINANT = 0.15;

    private Evidence() {}

    /** The simulation as that of an integral: with no picture, and with these warnings besides its own. */
    static Simulation weighed(Simulation simulation, List<Warning> more) {
        Run run = simulation.run();
        List<Warning> warnings = new ArrayList<>(run.warnings());
        warnings.removeIf(warning -> warning.code().equals(NO_HITS));
        warnings.addAll(more);
        boolean empty = warnings.stream().anyMatch(warning -> warning.code().equals("empty-range"));
        List<Estimate> outputs = simulation.report().outputs();
        if (!empty) {
            outputs.stream()
                    .filter(Evidence::isUnseen)
                    .findFirst()
                    .ifPresent(output -> warnings.add(new Warning(
                            NO_HITS,
                            "The integrand of " + output.name() + " was 0 at all " + Digits.count(run.n())
                                    + " points, so any mass that it has was missed." + ADVICE)));
        }
        outputs.stream()
                .filter(output -> restsOnFew(output, run.n()))
                .findFirst()
                .ifPresent(output -> warnings.add(new Warning(
                        "few-hits",
                        "The estimate of " + output.name() + " rests on a handful of the " + Digits.count(run.n())
                                + " points, so it and its error may be far too small." + ADVICE)));
        double reach = empty ? 0 : Double.POSITIVE_INFINITY;
        List<Estimate> bounded = outputs.stream()
                .map(output -> isUnseen(output)
                        ? new Estimate(output.name(), 0, 0, 0 - reach, reach, 0, 0, 0, output.quantiles())
                        : output)
                .toList();
        return new Simulation(
                new Run(run.n(), run.seed(), run.engine(), run.seconds(), run.acceptance(), run.plugins(), warnings),
                simulation.estimator(),
                simulation.level(),
                new Report(bounded, warnings, List.of(), simulation.report().figures()));
    }

    private static boolean isUnseen(Estimate output) {
        return output.min() == 0 && output.max() == 0 && output.mean() == 0;
    }

    private static boolean restsOnFew(Estimate output, long n) {
        double peak = Math.max(output.max() - output.mean(), output.mean() - output.min());
        double share = Math.pow(peak / n / output.stdError(), 2);
        // A share far above 1 belongs to a point whose weight, or whose place in a design, has tamed it; and a peak
        // far below the mean is rounding in a constant.
        boolean underflow = output.stdError() == 0 && peak > Math.abs(output.mean()) && output.variance() == 0;
        return n >= LEAST_TO_JUDGE
                && (underflow
                        || (share > DOMINANT
                                && share < 2
                                && peak > 10 * Math.sqrt(output.variance())
                                && peak > 1e-6 * Math.abs(output.mean())));
    }
}
