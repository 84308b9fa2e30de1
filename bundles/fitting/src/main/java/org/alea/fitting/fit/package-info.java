/** Estimates of parameters, by maximum likelihood and by moments. */
@NullMarked
package org.alea.fitting.fit;

import org.jspecify.annotations.NullMarked;
