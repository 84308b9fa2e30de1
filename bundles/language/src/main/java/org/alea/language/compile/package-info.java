/** From a syntax tree to a program. */
@NullMarked
package org.alea.language.compile;

import org.jspecify.annotations.NullMarked;
