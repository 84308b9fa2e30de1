/** What the launcher calls: reads the process's arguments, and runs one command, a script or the console. */
@NullMarked
package org.alea.shell.start;

import org.jspecify.annotations.NullMarked;
