/** What a run is, wherever it is carried out: its chunks, their randomness, and the order in which they merge. */
@NullMarked
package org.alea.runner.run;

import org.jspecify.annotations.NullMarked;
