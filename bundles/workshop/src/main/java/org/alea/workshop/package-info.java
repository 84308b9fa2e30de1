/** Writes a plug-in's project, and builds one with the JDK's compiler and bnd. */
@NullMarked
package org.alea.workshop;

import org.jspecify.annotations.NullMarked;
