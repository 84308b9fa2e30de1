/** Boots Felix with Alea's bundles and hands the command line to the shell. */
@NullMarked
package org.alea.launcher;

import org.jspecify.annotations.NullMarked;
