/** Block samplers that several laws share. Their numbers for a seed never change. */
@NullMarked
package org.alea.laws.sampling;

import org.jspecify.annotations.NullMarked;
