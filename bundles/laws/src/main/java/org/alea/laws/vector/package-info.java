/** Laws whose draws are vectors or matrices. */
@NullMarked
package org.alea.laws.vector;

import org.jspecify.annotations.NullMarked;
