/** Quantiles at the speed of a sampler, for estimators that choose their own uniforms. */
@NullMarked
package org.alea.laws.inversion;

import org.jspecify.annotations.NullMarked;
