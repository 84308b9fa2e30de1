package org.alea.estimators.watch;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.alea.api.Cancelled;
import org.alea.api.Warning;
import org.alea.api.estimator.Experiment;
import org.alea.contracts.GuardedSource;
import org.alea.contracts.NonFinite;
import org.alea.estimators.moments.Moments;

/** What a {@link Watch} saw of each output in a stretch of chunks. Immutable, and of bounded size. */
public final class Watched {
    private final List<Moments> moments;
    private final List<Tail> tails;

    Watched(List<Moments> moments, List<Tail> tails) {
        this.moments = moments;
        this.tails = tails;
    }

    /** Those of each output. */
    public List<Moments> moments() {
        return Collections.unmodifiableList(moments);
    }

    /** This stretch followed by the next. */
    public Watched then(Watched later) {
        int outputs = moments.size();
        List<Moments> bothMoments = new ArrayList<>(outputs);
        List<Tail> bothTails = new ArrayList<>(outputs);
        for (int output = 0; output < outputs; output++) {
            bothMoments.add(moments.get(output).then(later.moments.get(output)));
            bothTails.add(tails.get(output).then(later.tails.get(output), Tail.capacity(outputs)));
        }
        return new Watched(bothMoments, bothTails);
    }

    public void store(DoubleConsumer out) {
        out.accept(moments.size());
        for (int output = 0; output < moments.size(); output++) {
            moments.get(output).store(out);
            tails.get(output).store(out);
        }
    }

    public static Watched restore(DoubleBuffer in) {
        List<Moments> moments = new ArrayList<>();
        List<Tail> tails = new ArrayList<>();
        for (int left = (int) in.get(); left > 0; left--) {
            moments.add(Moments.restore(in));
            tails.add(Tail.restore(in));
        }
        return new Watched(moments, tails);
    }

    /** The warnings {@code non-finite}, {@code no-hits} and {@code heavy-tail}, for a stretch that starts the run. */
    public List<Warning> warnings(Experiment experiment) {
        List<String> names = experiment.model().outputs();
        boolean certain = isCertain(experiment, moments);
        List<NonFinite> nonFinite = new ArrayList<>();
        List<String> neverHit = new ArrayList<>();
        List<HeavyTail> heavy = new ArrayList<>();
        long n = 0;
        for (int output = 0; output < Math.min(names.size(), moments.size()); output++) {
            Moments of = moments.get(output);
            String name = names.get(output);
            n = of.count();
            if (of.nonFinite() > 0) {
                nonFinite.add(new NonFinite(name, of.nonFinite(), of.firstNonFinite()));
            } else if (of.min() < of.max()) {
                HeavyTail.of(name, tails.get(output), n, Tail.capacity(moments.size()))
                        .ifPresent(heavy::add);
            } else if (of.max() == 0 && n > 1 && !certain) {
                neverHit.add(name);
            }
        }
        List<Warning> warnings = new ArrayList<>();
        NonFinite.warning(nonFinite, n).ifPresent(warnings::add);
        if (!neverHit.isEmpty()) {
            warnings.add(noHits(neverHit, n));
        }
        HeavyTail.warning(heavy).ifPresent(warnings::add);
        return warnings;
    }

    /** Whether the outputs are constants: they never varied, and the model uses no randomness. */
    public static boolean isCertain(Experiment experiment, List<Moments> moments) {
        return moments.stream().allMatch(each -> each.min() == each.max()) && !draws(experiment);
    }

    private static Warning noHits(List<String> outputs, long n) {
        String others = outputs.size() > 1 ? " (and " + (outputs.size() - 1) + " more of the outputs)" : "";
        return new Warning(
                "no-hits",
                outputs.get(0) + others + " was 0 in all " + n + " replications, so its interval bounds only"
                        + " the chance that it is not 0; if it can be, try a larger n, or the Importance estimator");
    }

    /** The model is stopped at its first draw. */
    private static boolean draws(Experiment experiment) {
        GuardedSource tripwire = new GuardedSource(
                () -> {
                    throw new IllegalStateException("the model draws");
                },
                true);
        try {
            experiment.model().evaluator().run(tripwire, 1, (columns, count) -> {});
            return false;
        } catch (RuntimeException drew) {
            // The run has made this replication without fault, so this is the tripwire, perhaps wrapped by a law.
            Cancelled.check();
            return true;
        }
    }
}
