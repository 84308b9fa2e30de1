/** The command that tests a law against data, and its result. */
@NullMarked
package org.alea.shell.gof;

import org.jspecify.annotations.NullMarked;
