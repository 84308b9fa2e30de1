/** The commands about the shell itself. */
@NullMarked
package org.alea.shell.help;

import org.jspecify.annotations.NullMarked;
