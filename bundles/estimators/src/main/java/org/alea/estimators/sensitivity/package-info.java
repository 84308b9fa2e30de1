/** How outputs depend on inputs and on each other: Sobol indices and correlations. */
@NullMarked
package org.alea.estimators.sensitivity;

import org.jspecify.annotations.NullMarked;
