/** Tests of whether observations could have come from a law. */
@NullMarked
package org.alea.fitting.gof;

import org.jspecify.annotations.NullMarked;
