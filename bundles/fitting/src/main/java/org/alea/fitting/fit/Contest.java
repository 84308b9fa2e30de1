package org.alea.fitting.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.contracts.Fitter;

/** Collects the fits of several laws to one sample, and ranks them. */
final class Contest {
    private final Sample sample;
    private final Fitter.Method by;
    private final List<Fitter.Fit> discrete = new ArrayList<>();
    private final List<Fitter.Fit> continuous = new ArrayList<>();
    private final List<Fitter.Skipped> skipped = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    Contest(Sample sample, Fitter.Method by) {
        this.sample = sample;
        this.by = by;
    }

    /** A law that the user did not name is refused where its likelihood is singular, since it could win by that alone. */
    void enter(PinnedFamily family, boolean named) {
        Peak peak = by == Fitter.Method.MLE
                ? new MaximumLikelihood(family, sample).find(null)
                : Moments.match(family, sample);
        if (!named && peak.kind == Peak.Kind.SINGULAR) {
            throw new Mistake(peak.remark);
        }
        Fitter.Fit fit = new Assessment(family, sample, peak).fit(by);
        (family.law(peak.theta).support().isDiscrete() ? discrete : continuous).add(fit);
    }

    void skip(String name, RuntimeException cause) {
        skipped.add(new Fitter.Skipped(
                name, cause instanceof Mistake ? String.valueOf(cause.getMessage()) : "it failed: " + cause));
    }

    void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }

    Fitter.Ranking ranking() {
        List<Fitter.Fit> fits = new ArrayList<>();
        for (List<Fitter.Fit> kind : List.of(discrete, continuous)) {
            kind.stream().sorted(Comparator.comparingDouble(Fitter.Fit::aic)).forEach(fits::add);
        }
        if (fits.isEmpty()) {
            throw new Mistake(
                    skipped.isEmpty()
                            ? "no installed law suits the data"
                            : skipped.stream()
                                    .map(each -> each.name() + ": " + each.reason())
                                    .collect(Collectors.joining("\n")));
        }
        if (!discrete.isEmpty() && !continuous.isEmpty()) {
            warn(
                    "not-comparable",
                    "Probabilities and densities cannot be compared: the discrete laws come first, and each kind is ranked apart.");
        }
        List<String> astray = fits.stream()
                .filter(fit -> !fit.converged())
                .map(Fitter.Fit::name)
                .toList();
        if (!astray.isEmpty()) {
            warn(
                    "not-converged",
                    "No maximum was found for " + String.join(", ", astray)
                            + ": the parameters shown are only where the search ended.");
        }
        return new Fitter.Ranking(fits, skipped, (long) sample.censored().total, warnings);
    }
}
