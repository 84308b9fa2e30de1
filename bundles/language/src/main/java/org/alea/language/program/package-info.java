/** Programs on columns: a graph of instructions, its layout in reusable buffers, and the steps that run it. */
@NullMarked
package org.alea.language.program;

import org.jspecify.annotations.NullMarked;
