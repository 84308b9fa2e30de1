/** The commands for plug-ins. */
@NullMarked
package org.alea.shell.plugins;

import org.jspecify.annotations.NullMarked;
