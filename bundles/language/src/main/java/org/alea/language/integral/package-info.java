/** An integral, rewritten as a model whose mean it is. */
@NullMarked
package org.alea.language.integral;

import org.jspecify.annotations.NullMarked;
