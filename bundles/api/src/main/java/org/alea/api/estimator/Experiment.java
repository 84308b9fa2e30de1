package org.alea.api.estimator;

import java.util.List;
import org.alea.api.engine.Source;
import org.osgi.annotation.versioning.ProviderType;

/** What the user asked to have estimated. */
@ProviderType
public interface Experiment {

    Model model();

    /** The most evaluations of the model that the run will make. */
    long n();

    /** The size of every chunk but the last: a power of two. */
    int chunkSize();

    /** The confidence level of intervals, such as 0.95. */
    double level();

    /** The probabilities at which quantiles are wanted, each strictly between 0 and 1. */
    List<Double> quantiles();

    /** A new source at the start of the first chunk's substream, for a look at the model before the run. */
    Source pilot();
}
