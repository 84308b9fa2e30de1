/**
 * Confidence intervals. Commons Statistics has these laws, and the tests compare with it; but it calls
 * {@code Math.exp} and {@code Math.log}, whose last bit may differ between machines, and its binomial stops at 2^31.
 */
@NullMarked
package org.alea.estimators.intervals;

import org.jspecify.annotations.NullMarked;
