/**
 * Draws charts as SVG, PNG and terminal text.
 *
 * <p>No chart library is used. XChart is under the Apache licence, but writes SVG through VectorGraphics2D, which is under
 * the LGPL; and a library built on Java2D needs fonts even for SVG, which a server may lack.
 */
@NullMarked
package org.alea.charts;

import org.jspecify.annotations.NullMarked;
