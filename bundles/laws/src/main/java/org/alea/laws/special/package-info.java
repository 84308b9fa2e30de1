/** Special functions, where Commons Numbers lacks them or loses digits at extreme parameters. */
@NullMarked
package org.alea.laws.special;

import org.jspecify.annotations.NullMarked;
