/** The values that exist only while a model is compiled, because they differ between replications or await arguments. */
@NullMarked
package org.alea.language.term;

import org.jspecify.annotations.NullMarked;
