package org.alea.estimators.describe;

import static org.alea.estimators.describe.SampleFigures.known;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.api.law.Law;
import org.alea.contracts.Approximable;
import org.alea.contracts.Describer.Figures;
import org.alea.contracts.Describer.Quantile;

/** The exact figures of a law, with a word on each that it lacks. */
final class LawFigures {
    private final Law law;
    private final List<String> undefined = new ArrayList<>();
    private final List<String> inexact = new ArrayList<>();

    LawFigures(Law law) {
        this.law = law;
    }

    Figures figures() {
        Law exact = Approximable.forFigures(law);
        double mean = ask("mean", exact::mean);
        double variance = ask("variance", exact::variance);
        double median = Double.NaN;
        List<Quantile> quantiles = new ArrayList<>();
        int before = inexact.size();
        for (double p : Descriptions.PROBABILITIES) {
            double value = ask("the quantile at " + p, () -> exact.quantile(p));
            if (!Double.isNaN(value)) {
                quantiles.add(new Quantile(p, value));
            }
            median = p == 0.5 ? value : median;
        }
        if (quantiles.isEmpty()) {
            inexact.subList(before, inexact.size()).clear();
            inexact.add("quantiles");
        }
        double skewness = Double.NaN;
        double kurtosis = Double.NaN;
        if (variance == 0 || Double.isInfinite(variance) || !undefined.isEmpty()) {
            undefined.addAll(List.of("skewness", "kurtosis"));
        } else {
            StandardMoments moments = new StandardMoments(law, mean, Math.sqrt(variance));
            skewness = noted("skewness", moments.of(3));
            kurtosis = noted("kurtosis", moments.of(4) - 3);
        }
        return new Figures(
                known(mean),
                known(variance),
                known(Math.sqrt(variance)),
                law.support().min(),
                law.support().max(),
                known(median),
                known(skewness),
                known(kurtosis),
                quantiles,
                warnings());
    }

    private double ask(String name, DoubleSupplier figure) {
        try {
            double value = figure.getAsDouble();
            if (Double.isNaN(value)) {
                undefined.add(name);
            }
            return value;
        } catch (Mistake refusal) {
            inexact.add(name);
            return Double.NaN;
        }
    }

    /** A moment is known to about nine places, so the later ones are dropped, and a symmetric law's skewness is 0. */
    private double noted(String name, double moment) {
        if (Double.isNaN(moment)) {
            inexact.add(name);
        }
        return Math.rint(moment * 1e9) / 1e9 + 0.0;
    }

    private List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (!undefined.isEmpty()) {
            warnings.add(new Warning("left-out", "left out, as this law has none: " + String.join(", ", undefined)));
        }
        if (!inexact.isEmpty()) {
            warnings.add(new Warning(
                    "left-out", "left out, as no exact finite value was found: " + String.join(", ", inexact)));
        }
        return warnings;
    }
}
