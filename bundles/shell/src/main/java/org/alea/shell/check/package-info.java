/** The command that tells an author whether a law is right. */
@NullMarked
package org.alea.shell.check;

import org.jspecify.annotations.NullMarked;
