/** The contract that every law passes, and the statistical tests behind it. */
@NullMarked
package org.alea.testing.law;

import org.jspecify.annotations.NullMarked;
