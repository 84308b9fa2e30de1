/** From rows of cells, whatever their file's format, to a header and columns of numbers. */
@NullMarked
package org.alea.data.table;

import org.jspecify.annotations.NullMarked;
