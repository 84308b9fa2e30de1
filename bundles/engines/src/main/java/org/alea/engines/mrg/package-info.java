/** L'Ecuyer's combined multiple recursive generator, with its streams and substreams. */
@NullMarked
package org.alea.engines.mrg;

import org.jspecify.annotations.NullMarked;
