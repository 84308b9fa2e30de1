/** The commands that make a plug-in. */
@NullMarked
package org.alea.shell.workshop;

import org.jspecify.annotations.NullMarked;
