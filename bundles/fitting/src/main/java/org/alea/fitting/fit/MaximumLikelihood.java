package org.alea.fitting.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.api.Range;
import org.alea.api.law.Law;
import org.alea.api.value.Scalar;
import org.jspecify.annotations.Nullable;

/** Finds the likeliest member of a family, minding the parameters that are whole, or that stop at a boundary. */
record MaximumLikelihood(PinnedFamily family, Sample sample) {
    private static final int STARTS = 4;
    private static final int MOST_WHOLE_TRIALS = 200;

    Peak find(double @Nullable [] start) {
        double[] exact = ClosedForms.estimate(family, sample);
        if (exact != null && Double.isFinite(family.cost(exact, sample))) {
            return new Peak(exact, family.cost(exact, sample), Peak.Kind.SMOOTH, "");
        }
        List<Integer> wholes = IntStream.range(0, family.unknowns().size())
                .filter(this::isWhole)
                .boxed()
                .toList();
        if (start != null
                && wholes.isEmpty()
                && Double.isFinite(family.cost(start, sample))
                && ends(start).isEmpty()) {
            Optional<Peak> near = ascent().polish(start, Set.of());
            if (near.isPresent()) {
                return near.get();
            }
        }
        if (wholes.size() > 1) {
            throw new Mistake("only one whole-number parameter can be searched for; pin all but one of "
                    + wholes.stream().map(family.free()::get).collect(Collectors.joining(", ")));
        }
        List<double[]> starts = new Starts(family, sample).likeliest(STARTS);
        Law first = family.law(starts.get(0));
        double[] outside = sample.outside(first);
        if (outside.length > 0 && first.support().isDiscrete()) {
            throw new Mistake("it cannot hold the value " + Scalar.of(outside[0]) + ", which has no probability");
        }
        if (!first.support().isDiscrete()
                && sample.exact().size() + sample.censored().size()
                        < family.unknowns().size()) {
            throw new Mistake("its " + family.unknowns().size() + " free parameters need as many distinct values");
        }
        return wholes.isEmpty() ? continuous(starts, Set.of()) : whole(starts.get(0), wholes.get(0));
    }

    private Ascent ascent() {
        return new Ascent(family, sample);
    }

    private boolean isWhole(int i) {
        return family.unknowns().get(i).range().isWhole();
    }

    /** Why a parameter has no standard error, if that follows from where it lies. */
    Optional<String> boundary(double[] theta, int i) {
        Range range = family.unknowns().get(i).range();
        Double end = ends(theta).get(i);
        return Optional.ofNullable(
                isWhole(i)
                        ? "is a whole number"
                        : theta[i] == range.min() || theta[i] == range.max()
                                ? "is at the end of its range"
                                : end != null && end == theta[i] ? "bounds the support, and lies on a value" : null);
    }

    /** For each parameter that is an end of the support, the value of the data that it cannot pass. */
    private Map<Integer, Double> ends(double[] theta) {
        Map<Integer, Double> ends = new LinkedHashMap<>();
        for (int i = 0; i < theta.length; i++) {
            double nudge = 1e-3 * (theta[i] == 0 ? sample.exact().spread() : Math.abs(theta[i]));
            if (isWhole(i)) {
                continue;
            }
            if (family.figure(
                            Slice.shifted(theta, i, -nudge),
                            law -> law.support().min())
                    == theta[i] - nudge) {
                ends.put(i, sample.exact().min());
            } else if (family.figure(
                            Slice.shifted(theta, i, nudge), law -> law.support().max())
                    == theta[i] + nudge) {
                ends.put(i, sample.exact().max());
            }
        }
        return ends;
    }

    /** A search stalls against a wall, so the ends of the support are first tried on the extremes of the data. */
    private Peak continuous(List<double[]> starts, Set<Integer> held) {
        Map<Integer, Double> ends = ends(starts.get(0));
        List<Map<Integer, Double>> trials = new ArrayList<>();
        if (ends.size() > 1) {
            trials.add(ends);
        }
        ends.forEach((i, value) -> trials.add(Map.of(i, value)));
        for (Map<Integer, Double> trial : trials) {
            Optional<Peak> peak = holding(starts, held, trial)
                    .filter(found -> trial.keySet().stream().allMatch(i -> leansOnData(found, i)));
            if (peak.isPresent()) {
                return peak.get();
            }
        }
        Peak free = ascent().from(starts, held);
        for (int i = 0; i < free.theta.length && free.kind == Peak.Kind.EDGE; i++) {
            Range range = family.unknowns().get(i).range();
            for (double end : new double[] {range.min(), range.max()}) {
                if (!held.contains(i) && Math.abs(free.theta[i] - end) < 1e-3) {
                    Optional<Peak> peak = holding(List.of(free.theta), held, Map.of(i, end));
                    if (peak.isPresent()
                            && peak.get().kind == Peak.Kind.SMOOTH
                            && peak.get().cost <= free.cost + 1e-9) {
                        return peak.get();
                    }
                }
            }
        }
        return free;
    }

    private boolean leansOnData(Peak peak, int i) {
        double nudge = 1e-6 * sample.exact().spread();
        return DoubleStream.of(nudge, -nudge)
                .allMatch(by -> family.cost(Slice.shifted(peak.theta, i, by), sample) >= peak.cost - 1e-9);
    }

    private Optional<Peak> holding(List<double[]> starts, Set<Integer> held, Map<Integer, Double> values) {
        List<double[]> moved = new ArrayList<>();
        for (double[] start : starts) {
            double[] theta = start.clone();
            values.forEach((i, value) -> theta[i] = value);
            if (Double.isFinite(family.cost(theta, sample))) {
                moved.add(theta);
            }
        }
        Set<Integer> all = new HashSet<>(held);
        all.addAll(values.keySet());
        return moved.isEmpty() ? Optional.empty() : Optional.of(ascent().from(moved, all));
    }

    /** Climbs the profile likelihood of a whole-number parameter, in strides that double on a gain and halve on a loss. */
    private Peak whole(double[] start, int i) {
        double ceiling = 200 * (Math.abs(start[i]) + 10);
        Peak best = continuous(List.of(start), Set.of(i));
        double stride = Math.max(1, Math.floor(Math.abs(start[i]) / 4));
        for (int trials = 0; stride >= 1; trials++) {
            if (trials == MOST_WHOLE_TRIALS || Math.abs(best.theta[i]) > ceiling) {
                return Peak.edge(best.theta, best.cost, family.free().get(i));
            }
            Peak here = best;
            best = DoubleStream.of(stride, -stride)
                    .mapToObj(by -> profile(here, i, by))
                    .filter(peak -> peak.cost < here.cost - 1e-9)
                    .findFirst()
                    .orElse(here);
            stride = best.cost < here.cost ? 2 * stride : Math.floor(stride / 2);
        }
        boolean level =
                best.converged() && profile(best, i, Math.abs(best.theta[i]) + 1).cost < best.cost + Ascent.NOTICEABLE;
        return level ? Peak.edge(best.theta, best.cost, family.free().get(i)) : best;
    }

    private Peak profile(Peak from, int i, double by) {
        double[] theta = Slice.shifted(from.theta, i, by);
        return Double.isFinite(family.cost(theta, sample))
                ? continuous(List.of(theta), Set.of(i))
                : Peak.edge(theta, Double.POSITIVE_INFINITY, family.free().get(i));
    }
}
