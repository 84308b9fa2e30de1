/** Laws given by a table of values. */
@NullMarked
package org.alea.laws.table;

import org.jspecify.annotations.NullMarked;
