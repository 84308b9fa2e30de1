/** Points spread evenly over a region. */
@NullMarked
package org.alea.laws.region;

import org.jspecify.annotations.NullMarked;
