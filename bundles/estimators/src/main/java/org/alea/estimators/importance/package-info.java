/** Importance sampling: weighted means and quantiles, and a check of the weights. */
@NullMarked
package org.alea.estimators.importance;

import org.jspecify.annotations.NullMarked;
