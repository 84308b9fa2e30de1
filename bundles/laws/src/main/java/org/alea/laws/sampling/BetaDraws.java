package org.alea.laws.sampling;

import org.alea.api.engine.Source;

/** Draws Beta(a, b) as the first gamma's share of a {@link GammaPair}, for any positive shapes with a finite sum. */
public final class BetaDraws {
    private final GammaPair gammas;
    private final double[] one = new double[1];

    public BetaDraws(Source source) {
        gammas = new GammaPair(source);
    }

    public double next(double a, double b) {
        fill(a, b, one, 1);
        return one[0];
    }

    public void fill(double a, double b, double[] out, int count) {
        gammas.draw(a, b, count);
        shares(gammas.first(), gammas.second(), out, count);
    }

    /** A draw for each pair of shapes. */
    public void fill(double[] a, double[] b, double[] out, int count) {
        gammas.draw(a, b, count);
        shares(gammas.first(), gammas.second(), out, count);
    }

    private static void shares(double[] first, double[] second, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = first[i] / (first[i] + second[i]);
        }
    }
}
