/** Drawing from laws whose parameters differ between replications. */
@NullMarked
package org.alea.language.draw;

import org.jspecify.annotations.NullMarked;
