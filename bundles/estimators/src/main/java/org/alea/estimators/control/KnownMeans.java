package org.alea.estimators.control;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alea.api.Warning;
import org.alea.api.value.Scalar;
import org.alea.estimators.intervals.CriticalValues;

/** Checks the known means against the sample, since a wrong one shifts the estimate and leaves its error bar small. */
final class KnownMeans {
    /** On each side, for a normal control: about 5.2 standard errors in a large sample. */
    private static final double FALSE_ALARM = 1e-7;

    /** With fewer degrees of freedom, what other controls leave of one is too skewed to test. */
    private static final int ENOUGH = 100;

    private KnownMeans() {}

    /** At most one warning of each kind, for the first control that deserves it. */
    static List<Warning> warnings(List<Controls.Variate> controls, CoMoments sample, Regression regression) {
        Map<String, Warning> byCode = new LinkedHashMap<>();
        for (int i = 0; i < controls.size(); i++) {
            check(controls.get(i), i, sample, regression.ofControl(i))
                    .ifPresent(warning -> byCode.putIfAbsent(warning.code(), warning));
        }
        return List.copyOf(byCode.values());
    }

    private static Optional<Warning> check(Controls.Variate control, int column, CoMoments sample, Regression.Fit fit) {
        long n = sample.count();
        double offset = sample.mean(column);
        if (!Double.isFinite(sample.squares(column))) {
            return Optional.of(
                    new Warning(
                            "non-finite",
                            "the control " + control.name() + " is NaN or infinite in some"
                                    + " replications, so it was not used; look for a division by 0, an overflow, or the log or root of a negative number"));
        }
        // A known mean and its control may each be a few roundings off.
        double slack = 4 * Math.ulp(control.knownMean());
        if (n < 2 || Math.abs(offset) <= slack) {
            return Optional.empty();
        }
        String known = Scalar.of(control.knownMean()).toString();
        if (sample.squares(column) == 0) {
            return wrong("the control " + control.name() + " was " + rounded(control.knownMean() + offset) + " in all "
                    + n + " replications, though its known mean is " + known
                    + ", so it was not used; check that mean, or try a larger n");
        }
        double stdError = Math.sqrt(sample.squares(column) / (n - 1) / n) * sample.unit(column);
        if (Math.abs(offset) > slack + CriticalValues.student(FALSE_ALARM, n - 1) * stdError) {
            return contradicted(control, offset, stdError, "");
        }
        double unexplained = offset - fit.correction();
        boolean clash = fit.degreesOfFreedom() >= ENOUGH
                && Math.abs(unexplained)
                        > slack + CriticalValues.student(FALSE_ALARM, fit.degreesOfFreedom()) * fit.stdError();
        return clash
                ? contradicted(control, unexplained, fit.stdError(), " and the controls before it")
                : Optional.empty();
    }

    private static Optional<Warning> contradicted(
            Controls.Variate control, double offset, double stdError, String witnesses) {
        return wrong("the known mean of " + control.name() + " is given as " + Scalar.of(control.knownMean())
                + ", but the sample"
                + witnesses + " put it at " + rounded(control.knownMean() + offset) + ", which is "
                + Math.round(Math.abs(offset) / stdError)
                + " standard errors away, so the estimate may be far outside its interval; check the known means");
    }

    private static Optional<Warning> wrong(String message) {
        return Optional.of(new Warning("wrong-control", message));
    }

    private static String rounded(double x) {
        return Scalar.of(new BigDecimal(x).round(new MathContext(8)).doubleValue())
                .toString();
    }
}
