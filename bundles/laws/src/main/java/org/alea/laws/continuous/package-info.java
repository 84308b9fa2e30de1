/** Named laws with a density. */
@NullMarked
package org.alea.laws.continuous;

import org.jspecify.annotations.NullMarked;
