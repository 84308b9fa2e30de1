/** Named laws on whole numbers. */
@NullMarked
package org.alea.laws.discrete;

import org.jspecify.annotations.NullMarked;
