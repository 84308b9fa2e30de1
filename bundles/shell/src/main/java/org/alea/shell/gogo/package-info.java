/** Gogo's own commands and conversions, offered without starting the bundle that holds them. Its activator would seize the
 * process's terminal and load JLine; these components are made only when they are first called. */
@NullMarked
package org.alea.shell.gogo;

import org.jspecify.annotations.NullMarked;
