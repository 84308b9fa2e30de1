/** A model as a function of its draws, each of which can be held while others change. */
@NullMarked
package org.alea.language.inputs;

import org.jspecify.annotations.NullMarked;
