/** What engines share: unsigned words, and the uniforms made from them. */
@NullMarked
package org.alea.engines.words;

import org.jspecify.annotations.NullMarked;
