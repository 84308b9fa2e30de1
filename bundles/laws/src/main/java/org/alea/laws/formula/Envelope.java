package org.alea.laws.formula;

import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;

/** A curve that lies above a density, and under which it is easy to draw. */
sealed interface Envelope {
    /** The candidate for a uniform; the ends of the envelope at 0 and 1. */
    double candidate(double u);

    double height(double x);

    /** The fastest way to draw candidates, where the order of the uniforms cannot be seen. */
    Sampler candidates(Source source);

    record Box(double min, double max, double top) implements Envelope {
        @Override
        public double candidate(double u) {
            return u == 1 ? max : min + (max - min) * u;
        }

        @Override
        public double height(double x) {
            return top;
        }

        @Override
        public Sampler candidates(Source source) {
            return (out, count) -> {
                source.uniforms(out, count);
                for (int i = 0; i < count; i++) {
                    out[i] = min + (max - min) * out[i];
                }
            };
        }
    }

    record Proposal(Law law, double c) implements Envelope {
        @Override
        public double candidate(double u) {
            return law.quantile(u);
        }

        @Override
        public double height(double x) {
            return c * law.density(x);
        }

        @Override
        public Sampler candidates(Source source) {
            return law.sampler(source);
        }
    }
}
