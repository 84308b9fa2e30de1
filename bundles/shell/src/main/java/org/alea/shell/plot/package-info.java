/** The {@code plot} command, and a builder of charts for each kind of picture. */
@NullMarked
package org.alea.shell.plot;

import org.jspecify.annotations.NullMarked;
