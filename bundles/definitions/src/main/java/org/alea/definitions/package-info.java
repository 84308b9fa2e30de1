/** Turns a law's file in the deploy folder into a bundle. */
@NullMarked
package org.alea.definitions;

import org.jspecify.annotations.NullMarked;
