package org.alea.contracts;

import java.util.List;
import org.alea.api.estimator.Estimate;

/**
 * How far a run has come.
 *
 * @param n how many replications the run is expected to make: a forecast, if it has a goal
 * @param soFar the estimates from the {@code done} replications; empty before the first chunk ends
 */
public record Progress(long done, long n, double seconds, List<Estimate> soFar) {}
