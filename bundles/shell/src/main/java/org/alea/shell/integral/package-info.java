/** The command that estimates integrals. */
@NullMarked
package org.alea.shell.integral;

import org.jspecify.annotations.NullMarked;
