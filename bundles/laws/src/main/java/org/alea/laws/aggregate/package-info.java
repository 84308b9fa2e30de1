/** The functions of a compound sum, by Fourier inversion on grids that are chosen for each figure. */
@NullMarked
package org.alea.laws.aggregate;

import org.jspecify.annotations.NullMarked;
