/** What the tests of several modules share. */
@NullMarked
package org.alea.testing;

import org.jspecify.annotations.NullMarked;
