package org.alea.estimators.describe;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.alea.api.Cancelled;
import org.alea.api.engine.Generator;
import org.alea.api.law.Law;
import org.alea.contracts.Describer;
import org.alea.contracts.GuardedSource;
import org.osgi.service.component.annotations.Component;

/** The one {@link Describer}. */
@Component
public final class Descriptions implements Describer {
    /** The probabilities of the quantiles that are reported. */
    static final List<Double> PROBABILITIES = List.of(0.005, 0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99, 0.995);

    @Override
    public Figures describe(double[] sample) {
        Arrays.sort(sample);
        Cancelled.check();
        return SampleFigures.of(sample);
    }

    @Override
    public Figures describe(Law law) {
        return new LawFigures(law).figures();
    }

    @Override
    public Intervals bootstrap(
            double[] sample, int resamples, double level, Generator generator, IntConsumer progress) {
        Arrays.sort(sample);
        return new Bootstrap(sample, resamples, level).run(new GuardedSource(generator, true), progress);
    }
}
