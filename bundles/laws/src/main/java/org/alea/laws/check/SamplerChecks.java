package org.alea.laws.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.engine.Source;
import org.alea.api.law.Distribution;
import org.alea.api.law.LawProvider;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.contracts.Call;
import org.alea.contracts.Installed;
import org.alea.laws.check.Trials.Manner;

/**
 * Finds the samplers of a call, and has each one tried.
 *
 * @param reader gives the law of another call
 */
record SamplerChecks(Distribution law, Trials trials, Findings findings, Function<CallText, Distribution> reader) {
    private static final String BY_ROW = "random parameters";

    /** The law's own sampler, whose method may have no name. */
    void usual(String method) {
        String name = ("sampler " + method).strip();
        Outcome fit = trials.fit(name, VectorLaw.of(law)::sampler, true, Manner.BLOCKS, Manner.SINGLY);
        boolean draws = Outcome.of(() -> firstDraw(law)).status() != Outcome.Status.SKIPPED;
        findings.add(name, draws ? fit : Outcome.failed("nothing can be drawn: " + fit.detail()));
    }

    /** The method that the call names, or else every one described. */
    void methods(Description family, CallText call) {
        usual(method(family, call));
        if (call.method().isEmpty()) {
            family.methods().stream().skip(1).forEach(method -> other(method, call));
        }
    }

    /** The provider's sampler for random parameters, with all the numbers random, and with each alone. */
    void rows(CallText text, Function<CallText, Call<LawProvider>> binder) {
        Call<LawProvider> call;
        try {
            call = binder.apply(text.withoutMethod());
        } catch (Mistake hasPriors) {
            return;
        }
        Description family = call.installed().description();
        String method = method(family, text);
        if (!method.isEmpty()
                && family.methods().stream().noneMatch(each -> each.name().equals(method))) {
            return;
        }
        List<String> numbers = family.parameters().stream()
                .filter(each -> each.kind() == Parameter.Kind.NUMBER || each.kind() == Parameter.Kind.NUMBERS)
                .map(Parameter::name)
                .filter(call.arguments()::has)
                .toList();
        Set<Set<String>> choices = new LinkedHashSet<>();
        choices.add(Set.copyOf(numbers));
        numbers.forEach(name -> choices.add(Set.of(name)));
        Arguments arguments = new Arguments(call.arguments().values(), method);
        for (Set<String> varying : choices) {
            Outcome outcome = Outcome.of(() -> rows(call.installed(), arguments, varying));
            String which = numbers.stream().filter(varying::contains).collect(Collectors.joining(", "));
            findings.add(
                    BY_ROW, outcome.isFailure() && !which.isEmpty() ? outcome.about("with random " + which) : outcome);
        }
    }

    private Outcome rows(Installed<LawProvider> family, Arguments usual, Set<String> varying) {
        Function<Source, Optional<VectorSampler>> sampler;
        try {
            Arguments other = TwoKindsOfRow.nudged(family, usual, varying);
            sampler = source -> TwoKindsOfRow.sampler(family.provider(), usual, other, varying, source);
            if (sampler.apply(trials.source(0, Manner.BY_ROW)).isEmpty()) {
                return Outcome.skipped("there is no rowSampler, so each replication gets a law of its own");
            }
        } catch (Mistake mustBeFixed) {
            return Outcome.skipped(String.valueOf(mustBeFixed.getMessage()));
        }
        return trials.fit(BY_ROW, sampler.andThen(Optional::orElseThrow), true, Manner.BY_ROW);
    }

    private void other(Description.Method method, CallText call) {
        String name = "sampler " + method.name();
        Outcome outcome = Outcome.of(() -> {
            VectorLaw variant;
            try {
                variant = VectorLaw.of(reader.apply(call.withMethod(method.name())));
                variant.sampler(trials.source(0, Manner.BLOCKS));
            } catch (Mistake refusal) {
                return Outcome.skipped(
                        String.valueOf(refusal.getMessage()).lines().findFirst().orElse(""));
            }
            return trials.fit(name, variant::sampler, method.exact(), Manner.BLOCKS, Manner.SINGLY);
        });
        if (method.exact()) {
            findings.add(name, outcome);
        } else {
            findings.addApproximation(name, outcome);
        }
    }

    private Outcome firstDraw(Distribution of) {
        VectorLaw columns = VectorLaw.of(of);
        columns.sampler(trials.source(0, Manner.BLOCKS))
                .fill(new double[columns.shape().size()][1], 1);
        return Outcome.passed("");
    }

    private static String method(Description family, CallText call) {
        return call.method()
                .orElse(
                        family.methods().isEmpty()
                                ? ""
                                : family.methods().get(0).name());
    }
}
