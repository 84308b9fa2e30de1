/** Arithmetic on the first {@code count} elements of arrays. Every result has the same bits with the vector module or without, and on every JDK. The output array may be one of the inputs. */
@Export
@Version("1.0.0")
@NullMarked
package org.alea.kernels;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
