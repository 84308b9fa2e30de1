package org.alea.shell.comparison;

import org.alea.api.estimator.Estimate;
import org.alea.contracts.Run;

/** How one estimator fared on a model. */
sealed interface Entrant {

    String estimator();

    /** {@code seconds} is the best of the timed runs. */
    record Finished(String estimator, Run run, Estimate estimate, double seconds) implements Entrant {}

    record Refused(String estimator, String reason) implements Entrant {}
}
