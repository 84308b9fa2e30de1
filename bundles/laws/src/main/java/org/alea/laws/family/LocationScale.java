package org.alea.laws.family;

import org.alea.api.law.RowSampler;
import org.alea.api.law.Sampler;
import org.alea.kernels.Arithmetic;

/** Moves and stretches the draws of a standard law. */
public final class LocationScale {

    private LocationScale() {}

    public static Sampler of(Sampler standard, double location, double scale) {
        if (location == 0 && scale == 1) {
            return standard;
        }
        return (out, count) -> {
            standard.fill(out, count);
            Arithmetic.affine(out, scale, location, out, count);
        };
    }

    public static RowSampler byRow(Sampler standard, Column location, Column scale) {
        return (rows, out, count) -> {
            double[] locations = location.read(rows, count);
            double[] scales = scale.read(rows, count);
            standard.fill(out[0], count);
            Arithmetic.multiply(out[0], scales, out[0], count);
            Arithmetic.add(out[0], locations, out[0], count);
        };
    }
}
