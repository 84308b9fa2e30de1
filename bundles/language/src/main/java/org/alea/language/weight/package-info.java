/** Weighs draws from a proposal by the density of the law that the model gives them. */
@NullMarked
package org.alea.language.weight;

import org.jspecify.annotations.NullMarked;
