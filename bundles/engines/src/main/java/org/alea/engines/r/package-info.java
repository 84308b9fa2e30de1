/** Engines that give R's numbers for R's seeds. */
@NullMarked
package org.alea.engines.r;

import org.jspecify.annotations.NullMarked;
