/** The commands that list and explain what is installed. */
@NullMarked
package org.alea.shell.catalogue;

import org.jspecify.annotations.NullMarked;
