package org.alea.estimators.intervals;

/** A confidence interval. A side about which the sample says nothing is infinite. */
public record Interval(double low, double high) {}
