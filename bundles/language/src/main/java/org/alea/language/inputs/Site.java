package org.alea.language.inputs;

import java.util.BitSet;

/**
 * A step of a program that draws.
 *
 * @param input the input whose randomness it uses
 * @param upstream the other inputs on which its parameters depend
 * @param inverted whether it is made from a uniform, which can be held while its parameters change
 */
record Site(int step, int input, BitSet upstream, boolean inverted) {
    /** Whether it can only be drawn afresh when another input changes its parameters. */
    boolean isEntangled() {
        return !inverted && !upstream.isEmpty();
    }
}
