/**
 * Alea beside its peers. A new workload is a constant of {@code Workload} and a case in each peer. A new peer is a JMH
 * class with a {@code workload} parameter, listed in {@code Comparison}; its methods and other parameters are its forms.
 */
@NullMarked
package org.alea.benchmarks;

import org.jspecify.annotations.NullMarked;
