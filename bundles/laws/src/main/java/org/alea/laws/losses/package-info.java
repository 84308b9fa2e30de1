/** Laws of losses and extremes. Most are a monotone function of one standard exponential. */
@NullMarked
package org.alea.laws.losses;

import org.jspecify.annotations.NullMarked;
