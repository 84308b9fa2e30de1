/** Means and variances that merge, and neither cancel nor overflow. */
@NullMarked
package org.alea.estimators.moments;

import org.jspecify.annotations.NullMarked;
