/** The engines of the textbooks, which are for study, and the tape that replays a calculation on paper. */
@NullMarked
package org.alea.engines.classic;

import org.jspecify.annotations.NullMarked;
