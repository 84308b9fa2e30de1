/** The commands that examine an engine, and their results. */
@NullMarked
package org.alea.shell.rng;

import org.jspecify.annotations.NullMarked;
