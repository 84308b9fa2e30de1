/** Laws that the user gives by a formula: a density, a cdf or a quantile function. */
@NullMarked
package org.alea.laws.formula;

import org.jspecify.annotations.NullMarked;
