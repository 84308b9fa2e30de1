package org.alea.contracts;

import org.alea.api.estimator.Report;

/** The result of {@link Runner#simulate}. */
public record Simulation(Run run, String estimator, double level, Report report) {}
