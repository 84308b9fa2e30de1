/** Finds providers in the service registry. */
@NullMarked
package org.alea.catalogue;

import org.jspecify.annotations.NullMarked;
