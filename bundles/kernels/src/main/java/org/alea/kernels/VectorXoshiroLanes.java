package org.alea.kernels;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.alea.kernels.XoshiroLanes.LANES;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of {@link XoshiroLanes}. The step is written out twice, since a vector passed to a method that is not inlined is allocated. */
final class VectorXoshiroLanes {
    /** At most 512 bits, so that whole vectors make up the 16 lanes. */
    private static final VectorSpecies<Long> LONGS =
            LongVector.SPECIES_PREFERRED.length() > 8 ? LongVector.SPECIES_512 : LongVector.SPECIES_PREFERRED;

    private VectorXoshiroLanes() {}

    static void fillBits(long[] state, long[] out, int offset, int rounds) {
        for (int lane = 0; lane < LANES; lane += LONGS.length()) {
            LongVector s0 = LongVector.fromArray(LONGS, state, lane);
            LongVector s1 = LongVector.fromArray(LONGS, state, LANES + lane);
            LongVector s2 = LongVector.fromArray(LONGS, state, 2 * LANES + lane);
            LongVector s3 = LongVector.fromArray(LONGS, state, 3 * LANES + lane);
            for (int i = offset + lane, end = offset + rounds * LANES; i < end; i += LANES) {
                LongVector word = s0.add(s3).lanewise(ROL, 23).add(s0);
                word.intoArray(out, i);
                LongVector even = s2.lanewise(XOR, s0);
                LongVector odd = s3.lanewise(XOR, s1);
                s0 = s0.lanewise(XOR, odd);
                s2 = even.lanewise(XOR, s1.lanewise(LSHL, 17));
                s1 = s1.lanewise(XOR, even);
                s3 = odd.lanewise(ROL, 45);
            }
            s0.intoArray(state, lane);
            s1.intoArray(state, LANES + lane);
            s2.intoArray(state, 2 * LANES + lane);
            s3.intoArray(state, 3 * LANES + lane);
        }
    }

    static void fillUniforms(long[] state, double[] out, int offset, int rounds) {
        for (int lane = 0; lane < LANES; lane += LONGS.length()) {
            LongVector s0 = LongVector.fromArray(LONGS, state, lane);
            LongVector s1 = LongVector.fromArray(LONGS, state, LANES + lane);
            LongVector s2 = LongVector.fromArray(LONGS, state, 2 * LANES + lane);
            LongVector s3 = LongVector.fromArray(LONGS, state, 3 * LANES + lane);
            for (int i = offset + lane, end = offset + rounds * LANES; i < end; i += LANES) {
                LongVector word = s0.add(s3).lanewise(ROL, 23).add(s0);
                word.lanewise(LSHR, 12)
                        .or(Log.ONE)
                        .reinterpretAsDoubles()
                        .sub(XoshiroLanes.ALMOST_ONE)
                        .intoArray(out, i);
                LongVector even = s2.lanewise(XOR, s0);
                LongVector odd = s3.lanewise(XOR, s1);
                s0 = s0.lanewise(XOR, odd);
                s2 = even.lanewise(XOR, s1.lanewise(LSHL, 17));
                s1 = s1.lanewise(XOR, even);
                s3 = odd.lanewise(ROL, 45);
            }
            s0.intoArray(state, lane);
            s1.intoArray(state, LANES + lane);
            s2.intoArray(state, 2 * LANES + lane);
            s3.intoArray(state, 3 * LANES + lane);
        }
    }
}
