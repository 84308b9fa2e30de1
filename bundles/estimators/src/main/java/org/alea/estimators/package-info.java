/** The estimators that users pick with {@code --estimator}. */
@NullMarked
package org.alea.estimators;

import org.jspecify.annotations.NullMarked;
