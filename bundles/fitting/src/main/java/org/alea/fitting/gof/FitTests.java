package org.alea.fitting.gof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.contracts.Approximable;
import org.alea.contracts.Call;
import org.alea.contracts.Catalogue;
import org.alea.contracts.Fitter;
import org.alea.contracts.GoodnessOfFit;
import org.alea.contracts.Installed;
import org.alea.contracts.Language;
import org.alea.contracts.ModelText;
import org.alea.contracts.Origin;
import org.alea.contracts.Progress;
import org.alea.contracts.Provenance;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Decides whether a law is given or is to be fitted, and takes the p-values from where that demands. */
@Component
public final class FitTests implements GoodnessOfFit {
    /** A bare name, or a call that names an argument. Any other text that is a law means what it does in a model. */
    private static final Pattern FAMILY = Pattern.compile("\\s*\\w+\\s*(\\(.*=.*\\))?\\s*", Pattern.DOTALL);

    private final Language language;
    private final Fitter fitter;
    private final Catalogue catalogue;

    @Activate
    public FitTests(@Reference Language language, @Reference Fitter fitter, @Reference Catalogue catalogue) {
        this.language = language;
        this.fitter = fitter;
        this.catalogue = catalogue;
    }

    @Override
    public Findings test(double[] values, Hypothesis hypothesis, Resampling resampling, Consumer<Progress> progress) {
        double[] sorted = checked(values, hypothesis.deductible());
        Optional<Fitter.Family> family = freeFamily(hypothesis);
        if (family.isPresent()) {
            return fitted(sorted, family.get(), hypothesis, resampling, progress);
        }
        return given(sorted, hypothesis, resampling);
    }

    private static double[] checked(double[] values, double deductible) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        if (sorted.length < 2) {
            throw new Mistake("a test of fit needs at least 2 values, but the data have " + sorted.length);
        }
        if (!Double.isFinite(sorted[0]) || !Double.isFinite(sorted[sorted.length - 1])) {
            throw new Mistake("a test of fit needs finite values, but the data hold one that is not");
        }
        if (sorted[0] < deductible) {
            throw new Mistake("the value " + Written.number(sorted[0]) + " is below the deductible, "
                    + Written.number(deductible) + "; give the whole losses, not what was paid");
        }
        return sorted;
    }

    private Optional<Fitter.Family> freeFamily(Hypothesis hypothesis) {
        boolean complete = isLaw(hypothesis);
        if (complete && !FAMILY.matcher(hypothesis.law()).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(fitter.family(hypothesis.law(), hypothesis.folder()))
                    .filter(family -> !family.free().isEmpty());
        } catch (Mistake noFamily) {
            if (!complete && FAMILY.matcher(hypothesis.law()).matches()) {
                throw noFamily;
            }
            return Optional.empty();
        }
    }

    private boolean isLaw(Hypothesis hypothesis) {
        try {
            return evaluate(hypothesis).value() instanceof Law;
        } catch (Mistake incomplete) {
            return false;
        }
    }

    private Language.Evaluation evaluate(Hypothesis hypothesis) {
        return language.evaluate(new ModelText(hypothesis.law(), "", hypothesis.folder(), Map.of()));
    }

    private Findings given(double[] sorted, Hypothesis hypothesis, Resampling resampling) {
        Language.Evaluation evaluation = evaluate(hypothesis);
        if (!(evaluation.value() instanceof Law law)) {
            throw new Mistake("the law to test must be one of single numbers, such as Gamma or 'Gamma(2, 3)', but is "
                    + evaluation.value().kind());
        }
        if (resampling.samples().isPresent()) {
            throw new Mistake("--bootstrap applies where parameters are fitted, but " + hypothesis.law()
                    + " leaves none free; give the law's name alone to fit them");
        }
        Comparison data = new Comparison(sorted, figures(law, hypothesis), 0);
        List<Warning> warnings = new ArrayList<>(evaluation.warnings());
        if (data.isPossible()) {
            pasted(sorted, hypothesis).ifPresent(warnings::add);
        }
        Subject subject = new Subject(hypothesis.law().strip(), List.of(), evaluation.providers());
        return subject.findings(data, data.plainP(), null, warnings);
    }

    private Optional<Warning> pasted(double[] sorted, Hypothesis hypothesis) {
        try {
            Call<LawProvider> call = language.call(LawProvider.class, "law", hypothesis.law(), hypothesis.folder());
            return new PastedFit(call, text -> fit(fitter.family(text, hypothesis.folder()), sorted, hypothesis, null))
                    .warning(sorted.length);
        } catch (Mistake notOneCall) {
            return Optional.empty();
        }
    }

    private Findings fitted(
            double[] sorted,
            Fitter.Family family,
            Hypothesis hypothesis,
            Resampling resampling,
            Consumer<Progress> progress) {
        Call<EngineProvider> call =
                language.call(EngineProvider.class, "engine", resampling.engine(), hypothesis.folder());
        Engine engine = call.make(EngineProvider::create);
        BigInteger asked = resampling.seed();
        BigInteger seed = asked == null ? engine.seedFrom(new SplittableRandom().nextLong()) : asked;
        int free = family.free().size();
        int samples = resampling.samples().orElse(Refits.defaultSamples(sorted.length, free));
        if (sorted.length <= free) {
            throw new Mistake("testing " + family.name() + " with " + free + " fitted parameters needs more than "
                    + free + " values, but the data have " + sorted.length);
        }
        Fitter.Fitted best = fit(family, sorted, hypothesis, null);
        Comparison data = new Comparison(sorted, figures(best.law(), hypothesis), free);
        List<Installed<?>> providers = new ArrayList<>(call.providers());
        catalogue.find(LawProvider.class, family.name()).ifPresent(providers::add);
        Subject subject = new Subject(best.text(), family.free(), providers);
        Refits.Tally tally = new Refits(
                        data,
                        Recorded.of(best.law(), hypothesis.deductible()),
                        sorted.length,
                        sample -> figures(fit(family, sample, hypothesis, best).law(), hypothesis))
                .run(samples, engine, seed, resampling.threads(), progress);
        Bootstrap bootstrap = new Bootstrap(samples, samples - tally.refitted(), seed, resampling.engine());
        double[] p = data.isPossible() ? tally.p() : data.plainP();
        return subject.findings(data, p, bootstrap, doubts(bootstrap, engine, best));
    }

    private static List<Warning> doubts(Bootstrap bootstrap, Engine engine, Fitter.Fitted best) {
        String failures = bootstrap.failed() + " of the " + bootstrap.samples() + " bootstrap samples from "
                + best.text() + " could not be fitted";
        if (2 * bootstrap.failed() > bootstrap.samples()) {
            throw new Mistake(failures + ", too many for a p-value; pin a parameter, or test a simpler law");
        }
        List<Warning> warnings = new ArrayList<>();
        if (bootstrap.failed() > 0) {
            warnings.add(new Warning("failed-refits", failures + "; the p-values rest on the others"));
        }
        engine.weakness()
                .ifPresent(reason ->
                        warnings.add(new Warning("weak-engine", bootstrap.engine() + " is a weak engine: " + reason)));
        return warnings;
    }

    private static Fitter.Fitted fit(
            Fitter.Family family, double[] values, Hypothesis hypothesis, Fitter.@Nullable Fitted start) {
        Fitter.Fitted fitted = family.fit(values, hypothesis.deductible(), start);
        if (!fitted.converged()) {
            throw new Mistake("the fit of " + family.name() + " did not converge, so there is no law to test; it"
                    + " stopped at " + fitted.text() + ". Pin a parameter, or test a simpler law");
        }
        return fitted;
    }

    private static Law figures(Law law, Hypothesis hypothesis) {
        return Recorded.of(Approximable.forFigures(law), hypothesis.deductible());
    }

    /** The law that was tested, and what made it. */
    private record Subject(String law, List<String> fitted, List<Installed<?>> providers) {
        Findings findings(Comparison data, double[] p, @Nullable Bootstrap bootstrap, List<Warning> doubts) {
            Provenance provenance = Provenance.of(providers);
            List<Origin> plugins = provenance.plugins();
            List<Warning> warnings = new ArrayList<>(data.warnings());
            warnings.addAll(doubts);
            warnings.addAll(provenance.warnings());
            return new Findings(
                    law,
                    fitted,
                    data.outcome(Comparison.KS, p),
                    data.outcome(Comparison.CRAMER_VON_MISES, p),
                    data.outcome(Comparison.ANDERSON_DARLING, p),
                    data.chiSquared(p),
                    data.omitted(),
                    bootstrap,
                    plugins,
                    warnings);
        }
    }
}
