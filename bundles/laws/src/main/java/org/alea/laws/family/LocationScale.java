package org.alea.laws.family;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.alea.api.Arguments;
import org.alea.api.engine.Source;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.api.value.Scalar;
import org.alea.kernels.Arithmetic;
import org.alea.laws.sampling.Candidates;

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

    /** As the other form, for a standard sampler that judges candidates: a trace shows them moved and stretched too. */
    public static Sampler of(Function<Source, Sampler> standard, Source source, double location, double scale) {
        return of(standard.apply(Candidates.shownAs(source, z -> z * scale + location)), location, scale);
    }

    /** One standard sampler serves all rows, so a spare draw is kept; a trace shows candidates on each row's scale. */
    public static RowSampler byRow(Function<Source, Sampler> standard, Source source, Column location, Column scale) {
        if (!Candidates.areShown(source)) {
            return byRow(standard.apply(source), location, scale);
        }
        double[] current = new double[2];
        double[] one = new double[1];
        DoubleUnaryOperator toValue = z -> z * current[1] + current[0];
        Sampler sampler = standard.apply(Candidates.shownAs(source, toValue));
        return (rows, out, count) -> {
            double[] locations = location.read(rows, count);
            double[] scales = scale.read(rows, count);
            for (int i = 0; i < count; i++) {
                current[0] = locations[i];
                current[1] = scales[i];
                sampler.fill(one, 1);
                out[0][i] = toValue.applyAsDouble(one[0]);
            }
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

    /** Moves and stretches draws that depend on their rows, by the two parameters of these names. */
    public static RowSampler byRow(RowSampler standard, Arguments arguments, Rows rows, String location, String scale) {
        if (arguments.value(location) instanceof Scalar shift && arguments.value(scale) instanceof Scalar factor) {
            return (which, out, count) -> {
                standard.fill(which, out, count);
                Arithmetic.affine(out[0], factor.value(), shift.value(), out[0], count);
            };
        }
        Column locations = new Column(arguments, rows, location);
        Column scales = new Column(arguments, rows, scale);
        return (which, out, count) -> {
            standard.fill(which, out, count);
            Arithmetic.multiply(out[0], scales.read(which, count), out[0], count);
            Arithmetic.add(out[0], locations.read(which, count), out[0], count);
        };
    }
}
