/** The command that fits laws to data. */
@NullMarked
package org.alea.shell.fitting;

import org.jspecify.annotations.NullMarked;
