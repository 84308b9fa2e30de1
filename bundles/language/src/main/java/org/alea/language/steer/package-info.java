/** A model as a function of uniforms that an estimator chooses. */
@NullMarked
package org.alea.language.steer;

import org.jspecify.annotations.NullMarked;
