package org.alea.functions;

import org.alea.api.function.FunctionProvider;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.osgi.service.component.annotations.Component;

/** The gamma and error functions, from Commons Numbers, with the values at poles and infinities that C99 gives them. */
public final class SpecialFunctions {
    private SpecialFunctions() {}

    @Component(service = FunctionProvider.class)
    public static final class GammaFunction extends OfOneNumber.Costly {
        public GammaFunction() {
            super("gamma", "The gamma function: gamma(n + 1) is n factorial", "gamma(5)");
        }

        @Override
        double at(double x) {
            if (x == 0) {
                return 1 / x;
            }
            return x == Double.POSITIVE_INFINITY ? x : Gamma.value(x);
        }
    }

    @Component(service = FunctionProvider.class)
    public static final class Lgamma extends OfOneNumber.Costly {
        public Lgamma() {
            super("lgamma", "The logarithm of the absolute value of gamma(x)", "lgamma(1000)");
        }

        @Override
        double at(double x) {
            boolean pole = x <= 0 && x == Math.rint(x);
            return pole || Double.isInfinite(x) ? Double.POSITIVE_INFINITY : LogGamma.value(x);
        }
    }

    @Component(service = FunctionProvider.class)
    public static final class ErrorFunction extends OfOneNumber.Costly {
        public ErrorFunction() {
            super("erf", "The error function", "erf(1)");
        }

        @Override
        double at(double x) {
            return Erf.value(x);
        }
    }
}
