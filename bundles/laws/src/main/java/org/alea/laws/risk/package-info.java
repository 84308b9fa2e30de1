/** Risk measures of a law: the tail value at risk and the limited expected value. */
@NullMarked
package org.alea.laws.risk;

import org.jspecify.annotations.NullMarked;
