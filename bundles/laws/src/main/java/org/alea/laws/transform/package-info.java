/** The law of a function of another law's draws. */
@NullMarked
package org.alea.laws.transform;

import org.jspecify.annotations.NullMarked;
