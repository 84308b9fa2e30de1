/** Drawing without replacement. */
@NullMarked
package org.alea.laws.selection;

import org.jspecify.annotations.NullMarked;
