package org.alea.estimators.quantiles;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.alea.api.Mistake;
import org.alea.api.estimator.Experiment;
import org.alea.estimators.intervals.Ranks;
import org.jspecify.annotations.Nullable;

/** Chooses each output's bands, and shares out the memory. The choice depends on the experiment alone. */
final class Bands {
    /** The most quantiles of one run, counted over all its outputs. */
    static final int MAX_QUANTILES = 5_000;

    /** For each quantile of each output; a cell is 32 bytes, and as much again may be loose. */
    private static final int MOST_CELLS = 1 << 14;

    private static final int FEWEST_CELLS = 32;
    private static final int CELLS_IN_ALL = 1 << 17;
    private static final int PILOT_VALUES = 1 << 22;
    private static final int LONGEST_PILOT = 1 << 18;
    private static final int RUN_PER_PILOT = 512;

    private final Experiment experiment;
    private final int outputs;
    private final List<Double> probabilities;
    private final int cellsEach;
    private volatile @Nullable List<List<Band>> chosen;

    Bands(Experiment experiment) {
        this.experiment = experiment;
        this.outputs = experiment.model().outputs().size();
        this.probabilities = experiment.quantiles().stream().distinct().sorted().toList();
        long wanted = (long) outputs * probabilities.size();
        if (wanted > MAX_QUANTILES) {
            throw new Mistake("a run can estimate at most " + MAX_QUANTILES + " quantiles, but " + probabilities.size()
                    + " for each of " + outputs + " outputs are " + wanted
                    + "; ask for fewer, or report fewer outputs");
        }
        this.cellsEach = (int) Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, CELLS_IN_ALL / Math.max(wanted, 1)));
    }

    /** The bands of each output. The first call runs the pilot, so that its time and its errors are the run's. */
    List<List<Band>> byOutput() {
        List<List<Band>> bands = chosen;
        if (bands == null) {
            synchronized (this) {
                bands = chosen;
                if (bands == null) {
                    bands = choose();
                    chosen = bands;
                }
            }
        }
        return bands;
    }

    private List<List<Band>> choose() {
        if (probabilities.isEmpty() || outputs == 0) {
            return Collections.nCopies(outputs, List.of());
        }
        Band everything = Band.everything(probabilities, cellsEach);
        if (experiment.n() <= everything.looseLimit() && !isWholeChunks()) {
            return Collections.nCopies(outputs, List.of(everything));
        }
        int size = pilotSize();
        List<Ranks> ranks =
                probabilities.stream().map(p -> Ranks.of(size, p, Band.MISS)).toList();
        return Arrays.stream(pilot(size))
                .map(values -> Band.around(probabilities, ranks, sorted(values), cellsEach))
                .toList();
    }

    /**
     * A chunk, or more where the run is long enough to pay for it, since narrower bands are quicker and finer.
     */
    private int pilotSize() {
        long n = isWholeChunks() ? experiment.chunkSize() : experiment.n();
        long wanted = Math.max(experiment.chunkSize(), Math.min(n / RUN_PER_PILOT, LONGEST_PILOT));
        return (int) Math.min(Math.min(n, wanted), PILOT_VALUES / outputs);
    }

    /**
     * A run that stops on a precision or a time ends with a whole chunk. All such lengths get the same bands, from a
     * pilot that none is shorter than, so that asking for the n at which a run stopped gives its quantiles again.
     */
    private boolean isWholeChunks() {
        return experiment.n() % experiment.chunkSize() == 0;
    }

    private double[][] pilot(int size) {
        double[][] values = new double[outputs][size];
        int[] filled = {0};
        experiment.model().evaluator().run(experiment.pilot(), size, (columns, count) -> {
            for (int output = 0; output < outputs; output++) {
                System.arraycopy(columns[output], 0, values[output], filled[0], count);
            }
            filled[0] += count;
        });
        return values;
    }

    private static double[] sorted(double[] values) {
        for (int i = 0; i < values.length; i++) {
            // An output with a NaN has no quantiles, so any band will do.
            values[i] = Double.isNaN(values[i]) ? 0 : values[i];
        }
        return OrderedBits.sorted(values);
    }
}
