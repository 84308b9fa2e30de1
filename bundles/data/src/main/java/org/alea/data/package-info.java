/** Users' files: models and columns of data in, samples out. */
@NullMarked
package org.alea.data;

import org.jspecify.annotations.NullMarked;
