/**
 * Numerical methods on plain functions and on any law: expectations, the law of a given density, cdf or quantile, and
 * fast inversion. All are deterministic. docs/formula-laws.md states their accuracy and limits.
 */
@NullMarked
package org.alea.laws.numeric;

import org.jspecify.annotations.NullMarked;
