/** Classic statistical tests of an engine's uniforms, after Knuth (section 3.3.2) and Marsaglia. */
@NullMarked
package org.alea.engines.battery;

import org.jspecify.annotations.NullMarked;
