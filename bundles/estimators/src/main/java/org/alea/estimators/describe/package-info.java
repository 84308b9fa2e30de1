/** Sums up a sample or a law in a few figures, and bootstraps intervals for a sample's. */
@NullMarked
package org.alea.estimators.describe;

import org.jspecify.annotations.NullMarked;
