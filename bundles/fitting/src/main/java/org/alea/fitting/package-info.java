/** Fitting laws to observations. */
@NullMarked
package org.alea.fitting;

import org.jspecify.annotations.NullMarked;
