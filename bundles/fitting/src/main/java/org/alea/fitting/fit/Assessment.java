package org.alea.fitting.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.alea.api.law.Law;
import org.alea.api.value.Scalar;
import org.alea.contracts.Approximable;
import org.alea.contracts.Fitter;
import org.jspecify.annotations.Nullable;

/** Gives an estimate its standard errors and its measures of fit. */
record Assessment(PinnedFamily family, Sample sample, Peak peak) {

    Fitter.Fit fit(Fitter.Method by) {
        List<String> notes = new ArrayList<>();
        if (!peak.remark.isEmpty()) {
            notes.add(peak.remark);
        }
        double[] errors = by == Fitter.Method.MLE && peak.kind == Peak.Kind.SMOOTH ? errors(notes) : peak.errors;
        Map<String, @Nullable Double> stdErrors = new LinkedHashMap<>();
        for (int i = 0; i < errors.length; i++) {
            stdErrors.put(family.free().get(i), Double.isFinite(errors[i]) ? Double.valueOf(errors[i]) : null);
        }
        Law law = Approximable.forFigures(family.complete(peak.theta));
        if (by == Fitter.Method.MOMENTS) {
            notes.add("the method of moments gives no standard errors");
            Arrays.stream(sample.outside(law))
                    .findFirst()
                    .ifPresent(x -> notes.add("this law cannot hold the value " + Scalar.of(x)));
        }
        Double distance = null;
        if (sample.cutAlike()) {
            distance = sample.distance(law);
        } else {
            notes.add("no ks: the values differ in their deductibles or limits");
        }
        int k = peak.theta.length;
        return new Fitter.Fit(
                family.name(),
                family.text(peak.theta),
                family.parameters(peak.theta),
                stdErrors,
                -peak.cost,
                2 * peak.cost + 2 * k,
                2 * peak.cost + k * StrictMath.log(sample.n()),
                distance,
                peak.converged(),
                notes);
    }

    /** From the observed information, with the parameters that lie on a boundary taken as known. */
    private double[] errors(List<String> notes) {
        if (family.isBuiltIn() && family.name().equals("Laplace") && !sample.isCut()) {
            // The likelihood has a corner at the median, but the expected information is n / scale^2 for both
            // parameters.
            double scale = family.parameters(peak.theta).getOrDefault("scale", Double.NaN);
            return Arrays.stream(peak.theta)
                    .map(each -> scale / Math.sqrt(sample.n()))
                    .toArray();
        }
        Set<Integer> held = new HashSet<>();
        for (int i = 0; i < peak.theta.length; i++) {
            Optional<String> reason = new MaximumLikelihood(family, sample).boundary(peak.theta, i);
            if (reason.isPresent()) {
                held.add(i);
                notes.add(family.free().get(i) + " has no standard error: it " + reason.get());
            }
        }
        if (Arrays.stream(peak.errors).anyMatch(Double::isFinite)) {
            return peak.errors;
        }
        Slice slice = new Ascent(family, sample).slice(sample, peak.theta, held);
        Optional<Peak> smooth = Newton.climb(slice, sample.n(), false).or(() -> Newton.climb(slice, sample.n(), true));
        if (smooth.isEmpty()) {
            notes.add("no standard errors: the observed information is singular");
        }
        return smooth.orElse(peak).errors;
    }
}
