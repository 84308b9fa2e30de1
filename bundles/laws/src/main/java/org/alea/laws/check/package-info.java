/** Compares a law's samplers and functions with each other, for the author of the law. */
@NullMarked
package org.alea.laws.check;

import org.jspecify.annotations.NullMarked;
