package plugin;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.osgi.service.component.annotations.Component;

/** The years left to a life whose force of mortality at age x is a + b c^x. Alea finds its quantiles and moments. */
@Component
public final class Makeham implements LawProvider {

    @Override
    public Description description() {
        return Description.of(
                        "Makeham",
                        "Future lifetime under the force of mortality a + b * c^age",
                        Parameter.number("a", Range.NON_NEGATIVE, "the hazard of accidents, the same at all ages"),
                        Parameter.number("b", Range.POSITIVE, "the hazard of ageing, at birth"),
                        Parameter.number("c", Range.above(1), "the factor by which that grows in a year"),
                        Parameter.number("age", Range.NON_NEGATIVE, "the age now").byDefault(0))
                .example("Makeham(0.00022, 2.7e-6, 1.124, age=65)");
    }

    @Override
    public Law create(Arguments arguments) {
        double c = arguments.number("c");
        double ageing = arguments.number("b") * pow(c, arguments.number("age"));
        if (Double.isInfinite(ageing)) {
            throw new Mistake("b * c^age must be finite, but overflows");
        }
        return new Lifetime(arguments.number("a"), ageing, log(c));
    }

    /** The hazard t years from now is accidents + ageing * exp(growth * t). */
    record Lifetime(double accidents, double ageing, double growth) implements Law {
        @Override
        public Support support() {
            return Support.continuous(0, Double.POSITIVE_INFINITY);
        }

        @Override
        public double density(double t) {
            double alive = survival(t);
            return t < 0 || alive == 0 ? 0 : (accidents + ageing * exp(growth * t)) * alive;
        }

        @Override
        public double cdf(double t) {
            return -expm1(-cumulativeHazard(t));
        }

        /** 1 - cdf would lose the digits of the oldest ages. */
        @Override
        public double survival(double t) {
            return exp(-cumulativeHazard(t));
        }

        /** Death comes from the earlier of two independent causes, and the time of each has a closed form. */
        @Override
        public Sampler sampler(Source source) {
            return (out, count) -> {
                for (int i = 0; i < count; i++) {
                    double byAccident = -log(source.uniform()) / accidents;
                    double byAgeing = log1p(-log(source.uniform()) * growth / ageing) / growth;
                    out[i] = Math.min(byAccident, byAgeing);
                }
            };
        }

        private double cumulativeHazard(double t) {
            if (t <= 0 || Double.isInfinite(t)) {
                return Math.max(t, 0);
            }
            return accidents * t + ageing / growth * expm1(growth * t);
        }
    }
}
