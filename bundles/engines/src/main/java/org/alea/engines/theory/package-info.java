/** What number theory says of an engine without running it: its period and its lattice. */
@NullMarked
package org.alea.engines.theory;

import org.jspecify.annotations.NullMarked;
