/** The interactive shell: JLine's editing, history and completion in front of a session. */
@NullMarked
package org.alea.shell.console;

import org.jspecify.annotations.NullMarked;
