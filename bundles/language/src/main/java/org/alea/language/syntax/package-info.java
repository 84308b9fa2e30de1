/** From text to a syntax tree, with the place of each part. */
@NullMarked
package org.alea.language.syntax;

import org.jspecify.annotations.NullMarked;
