/** Laws of numbers that are built from other laws. */
@NullMarked
package org.alea.laws.composite;

import org.jspecify.annotations.NullMarked;
