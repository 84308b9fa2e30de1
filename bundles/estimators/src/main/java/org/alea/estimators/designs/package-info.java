/** Estimators that choose a model's uniforms, in independent groups whose means give the error bar. */
@NullMarked
package org.alea.estimators.designs;

import org.jspecify.annotations.NullMarked;
