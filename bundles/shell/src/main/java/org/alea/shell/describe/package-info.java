/** The {@code describe} command. */
@NullMarked
package org.alea.shell.describe;

import org.jspecify.annotations.NullMarked;
