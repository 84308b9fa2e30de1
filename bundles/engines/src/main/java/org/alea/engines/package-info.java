/** Uniform generators. */
@NullMarked
package org.alea.engines;

import org.jspecify.annotations.NullMarked;
