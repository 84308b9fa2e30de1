/** The exact functions of a law whose parameter is itself drawn from a law. */
@NullMarked
package org.alea.laws.hierarchy;

import org.jspecify.annotations.NullMarked;
