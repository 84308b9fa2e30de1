package org.alea.engines.battery;

import java.util.Arrays;

/** Tests of whether uniforms tell anything about those after them. Each reads a bounded number, whatever comes. */
final class Independence {
    private static final int LONGEST_RUN = 7;
    private static final int LONGEST_GAP = 80;
    private static final double TARGET = 1.0 / 16;
    /** Of the 8^5 hands of five cards, how many show one to five of the eight kinds. */
    private static final int[] HANDS = {8, 840, 8400, 16800, 6720};

    private static final int LAGS = 16;

    private Independence() {}

    /** The uniform that ends a run is dropped, so runs are independent and last r or more with the chance 1 / r!. */
    static Score runsUp(Uniforms uniforms, int runs) {
        int[] counts = new int[LONGEST_RUN];
        for (int i = 0; i < runs; i++) {
            int length = 1;
            for (double last = uniforms.next(); length < LONGEST_RUN; length++) {
                double u = uniforms.next();
                if (u <= last) {
                    break;
                }
                last = u;
            }
            counts[length - 1]++;
        }
        return Score.fit(counts, i -> 1 / factorial(i + 1) - (i + 1 < LONGEST_RUN ? 1 / factorial(i + 2) : 0));
    }

    static Score gaps(Uniforms uniforms, int gaps) {
        int[] counts = new int[LONGEST_GAP + 1];
        for (int i = 0; i < gaps; i++) {
            int length = 0;
            while (length < LONGEST_GAP && uniforms.next() >= TARGET) {
                length++;
            }
            counts[length]++;
        }
        return Score.fit(counts, length -> StrictMath.pow(1 - TARGET, length) * (length < LONGEST_GAP ? TARGET : 1));
    }

    static Score poker(Uniforms uniforms, int hands) {
        int[] counts = new int[HANDS.length];
        for (int i = 0; i < hands; i++) {
            int kinds = 0;
            for (int card = 0; card < HANDS.length; card++) {
                kinds |= 1 << (int) uniforms.cell(1, 3);
            }
            counts[Integer.bitCount(kinds) - 1]++;
        }
        return Score.fit(counts, i -> HANDS[i] / 32768.0);
    }

    /** About the known mean, the products at different lags are uncorrelated, each with the variance 1 / 144. */
    static Score autocorrelation(Uniforms uniforms, int n) {
        double[] centred = new double[n + LAGS];
        Arrays.setAll(centred, i -> uniforms.next() - 0.5);
        double statistic = 0;
        for (int lag = 1; lag <= LAGS; lag++) {
            double sum = 0;
            for (int i = 0; i < n; i++) {
                sum += centred[i] * centred[i + lag];
            }
            statistic += 144 * sum * sum / n;
        }
        return Score.chiSquared(statistic, LAGS);
    }

    /** Ranks, modulo 2, of 64 by 64 matrices whose rows are the leading 16 bits of four uniforms. */
    static Score matrixRank(Uniforms uniforms, int matrices) {
        int[] counts = new int[4];
        long[] rows = new long[Long.SIZE];
        for (int i = 0; i < matrices; i++) {
            Arrays.setAll(rows, row -> uniforms.cell(4, 16));
            counts[Math.min(deficiency(rows), 3)]++;
        }
        return Score.fit(
                counts,
                lack -> lack < 3
                        ? chanceOfDeficiency(lack)
                        : 1 - chanceOfDeficiency(0) - chanceOfDeficiency(1) - chanceOfDeficiency(2));
    }

    static double chanceOfDeficiency(int lack) {
        int rank = Long.SIZE - lack;
        double chance = Math.scalb(1.0, -lack * lack);
        for (int i = 0; i < rank; i++) {
            double free = 1 - Math.scalb(1.0, i - Long.SIZE);
            chance *= free * free / (1 - Math.scalb(1.0, i - rank));
        }
        return chance;
    }

    private static int deficiency(long[] rows) {
        int lack = 0;
        for (int i = 0; i < rows.length; i++) {
            long row = rows[i];
            lack += row == 0 ? 1 : 0;
            int pivot = Long.numberOfTrailingZeros(row);
            for (int j = i + 1; j < rows.length; j++) {
                rows[j] ^= row & -(rows[j] >>> pivot & 1);
            }
        }
        return lack;
    }

    private static double factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }
}
