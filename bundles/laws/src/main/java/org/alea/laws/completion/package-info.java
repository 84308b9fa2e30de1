/** Works out what the author of a law left out, from what was given. */
@NullMarked
package org.alea.laws.completion;

import org.jspecify.annotations.NullMarked;
