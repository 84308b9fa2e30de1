/** Quantiles and TVaR in bounded memory: a pilot brackets each quantile, and only the values inside are kept. */
@NullMarked
package org.alea.estimators.quantiles;

import org.jspecify.annotations.NullMarked;
