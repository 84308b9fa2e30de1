package org.alea.laws.continuous;

import org.alea.api.Arguments;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.laws.family.ContinuousLaw;
import org.alea.laws.family.Degenerate;
import org.alea.laws.family.Family;
import org.alea.laws.family.LocationScale;
import org.alea.laws.sampling.Scratch;
import org.osgi.service.component.annotations.Component;

/** The triangular law, drawn by Stein and Keblis's weighted mean of the lesser and the greater of two uniforms (2009). */
@Component(service = LawProvider.class)
public final class Triangular extends Family {

    public Triangular() {
        super(ThreePoints.describe("Triangular", "A density that rises in a line to the mode, and falls in another")
                .method("min-max", "min + (mode - min) max(U1, U2) + (max - mode) min(U1, U2)")
                .example("Triangular(0, 0.8, 1)"));
    }

    @Override
    public Law create(Arguments arguments) {
        ThreePoints points = ThreePoints.of(arguments);
        return points.width() == 0 ? new Degenerate(points.min()) : new Member(points, arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        return ThreePoints.byRow(arguments, rows, new MinMax(rows.source()));
    }

    private static final class MinMax implements ThreePoints.UnitLaw {
        private final Source source;
        private final Scratch seconds = new Scratch();

        MinMax(Source source) {
            this.source = source;
        }

        @Override
        public void fill(double[] modes, double[] out, int count) {
            double[] second = pairs(out, count);
            for (int i = 0; i < count; i++) {
                out[i] = blend(out[i], second[i], modes[i]);
            }
        }

        void fill(double mode, double[] out, int count) {
            double[] second = pairs(out, count);
            for (int i = 0; i < count; i++) {
                out[i] = blend(out[i], second[i], mode);
            }
        }

        private static double blend(double u, double v, double mode) {
            return Math.min(u, v) + mode * Math.abs(u - v);
        }

        private double[] pairs(double[] first, int count) {
            double[] second = seconds.doubles(count);
            if (source.isSequential()) {
                for (int i = 0; i < count; i++) {
                    first[i] = source.uniform();
                    second[i] = source.uniform();
                }
            } else {
                source.uniforms(first, count);
                source.uniforms(second, count);
            }
            return second;
        }
    }

    private static final class Member extends ContinuousLaw {
        private final double min;
        private final double mode;
        private final double max;
        private final double width;
        private final double rise;
        private final double fall;

        Member(ThreePoints points, String method) {
            super(points.min(), points.max(), method);
            min = points.min();
            mode = points.mode();
            max = points.max();
            width = points.width();
            rise = points.rise();
            fall = points.fall();
        }

        @Override
        public double density(double x) {
            return x < min || x > max ? 0 : height(x) / width;
        }

        @Override
        protected double logDensityInside(double x) {
            return StrictMath.log(height(x)) - StrictMath.log(width);
        }

        /** Each tail is a triangle, or one and a trapezium, so nothing is subtracted. */
        @Override
        protected double lowerTail(double x) {
            return x < mode
                    ? (x - min) / width * height(x) / 2
                    : Math.min(1, rise + (x - mode) / width * (1 + height(x) / 2));
        }

        @Override
        protected double upperTail(double x) {
            return x > mode
                    ? (max - x) / width * height(x) / 2
                    : Math.min(1, fall + (mode - x) / width * (1 + height(x) / 2));
        }

        @Override
        protected double lowerQuantile(double p) {
            return p > 0.5 ? upperQuantile(1 - p) : min + width * fromEnd(p, rise, fall);
        }

        @Override
        protected double upperQuantile(double p) {
            return p > 0.5 ? lowerQuantile(1 - p) : max - width * fromEnd(p, fall, rise);
        }

        @Override
        public double mean() {
            return min / 3 + mode / 3 + max / 3;
        }

        @Override
        public double variance() {
            return width * (1 - rise * fall) / 18 * width;
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            if (!method.equals("min-max")) {
                throw unknown(method);
            }
            MinMax standard = new MinMax(source);
            return LocationScale.of((out, count) -> standard.fill(rise, out, count), min, width);
        }

        /** The density, times the width. */
        private double height(double x) {
            return x == mode ? 2 : 2 * (x < mode ? (x - min) / (mode - min) : (max - x) / (max - mode));
        }

        /** The share of the width that holds mass p, from the end whose side of the mode has the share {@code near}. */
        private static double fromEnd(double p, double near, double far) {
            return p <= near ? Math.sqrt(p) * Math.sqrt(near) : (near + far * p) / (1 + Math.sqrt(far * (1 - p)));
        }
    }
}
