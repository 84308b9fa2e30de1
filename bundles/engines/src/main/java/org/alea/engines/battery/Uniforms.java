package org.alea.engines.battery;

import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.engine.Generator;

/** A generator's uniforms, read in blocks, checked and counted. */
final class Uniforms {
    private final Generator generator;
    private final double[] block = new double[1024];
    private int next = block.length;
    private long drawn;

    Uniforms(Generator generator) {
        this.generator = generator;
    }

    double next() {
        if (next == block.length) {
            refill();
        }
        return block[next++];
    }

    /** Which of the equal cells of a cube the next few uniforms fall in, given the bits to take from each. */
    long cell(int dimension, int bits) {
        long side = 1L << bits;
        long cell = 0;
        for (int i = 0; i < dimension; i++) {
            cell = cell << bits | Math.min((long) (next() * (double) side), side - 1);
        }
        return cell;
    }

    long used() {
        return drawn - (block.length - next);
    }

    private void refill() {
        Cancelled.check();
        generator.uniforms(block, block.length);
        for (double u : block) {
            if (!(u >= 0 && u <= 1)) {
                throw new Mistake("the engine gave " + u + ", but a uniform must be from 0 to 1");
            }
        }
        drawn += block.length;
        next = 0;
    }
}
