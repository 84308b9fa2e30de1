/** The engines of Commons RNG and of the JDK, each through one adapter. */
@NullMarked
package org.alea.engines.library;

import org.jspecify.annotations.NullMarked;
