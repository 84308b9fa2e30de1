/** Engines that give NumPy's numbers for NumPy's seeds. */
@NullMarked
package org.alea.engines.numpy;

import org.jspecify.annotations.NullMarked;
