/** One user's Gogo session: its streams, the statements it runs, and how their results and failures are reported. */
@NullMarked
package org.alea.shell.session;

import org.jspecify.annotations.NullMarked;
