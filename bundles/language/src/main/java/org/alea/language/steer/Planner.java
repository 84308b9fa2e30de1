package org.alea.language.steer;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.alea.api.law.Distribution;
import org.alea.api.law.Law;
import org.alea.api.law.RowSampler;
import org.alea.api.value.Items;
import org.alea.api.value.Value;
import org.alea.contracts.Inversion;
import org.alea.contracts.LawNumerics;
import org.alea.contracts.Steerable;
import org.alea.contracts.Steerable.Recipe;
import org.alea.language.draw.ChosenLaw;
import org.alea.language.draw.Draw;
import org.alea.language.draw.LawCall;
import org.alea.language.draw.Laws;
import org.alea.language.draw.SteeredLaw;
import org.alea.language.program.Loop;
import org.alea.language.program.Operation;
import org.alea.language.syntax.Span;
import org.jspecify.annotations.Nullable;

/** Gives out dimensions to a model's draws in the order written, and notes what is left to the source. */
final class Planner {
    private static final int MAX_DIMENSIONS = 1 << 20;

    private final Origins origins;
    private final Quantiles quantiles;
    private final IdentityHashMap<LawCall, Optional<Recipe>> recipes = new IdentityHashMap<>();
    private final Set<String> unsteered = new LinkedHashSet<>();
    private int dimensions;

    Planner(Origins origins, @Nullable LawNumerics numerics) {
        this.origins = origins;
        this.quantiles = new Quantiles(origins, numerics);
    }

    int dimensions() {
        return dimensions;
    }

    List<String> unsteered() {
        return List.copyOf(unsteered);
    }

    Operation steer(Operation operation) {
        if (operation instanceof Draw draw) {
            int before = dimensions;
            Value law = steer(draw.law(), 1, draw.span());
            return dimensions == before ? draw : new Draw(law, draw.columns(), draw.span());
        }
        if (operation instanceof Loop loop && draws(loop)) {
            unsteered.add("the draws in the loop at " + loop.span().place() + ", whose length is random or very great");
        }
        return operation;
    }

    private static boolean draws(Loop loop) {
        return loop.body().operations().stream()
                .anyMatch(each -> each instanceof Draw || (each instanceof Loop inner && draws(inner)));
    }

    /** The same law, steered as far as it can be, for a replication that draws from it {@code uses} times at most. */
    private Value steer(Value value, long uses, Span span) {
        Value law = Laws.unwrapped(value);
        if (law instanceof Items items) {
            return new Items(
                    items.values().stream().map(each -> steer(each, uses, span)).toList());
        }
        if (law instanceof ChosenLaw chosen) {
            return chosen(chosen, uses, span);
        }
        if (law instanceof LawCall call) {
            return byRecipe(call, uses, span)
                    .or(() -> byRow(call, uses, span))
                    .orElseGet(() -> leave(value, call, span));
        }
        return law instanceof Distribution ? fixed(law, uses, span) : law;
    }

    private Value fixed(Value law, long uses, Span span) {
        Optional<LawCall> origin = origins.of(law);
        return origin.filter(call -> Quantiles.preference(call) != Steerable.Preference.QUANTILE_IF_FIXED)
                .flatMap(call -> byRecipe(call, uses, span))
                .or(() -> byQuantile(law, uses))
                .or(() -> origin.filter(call -> Quantiles.preference(call) == Steerable.Preference.QUANTILE_IF_FIXED)
                        .flatMap(call -> byRecipe(call, uses, span)))
                .orElseGet(() -> leave(law, origin.orElse(null), span));
    }

    /** A replication draws from one option only, so they all share their dimensions. */
    private Value chosen(ChosenLaw law, long uses, Span span) {
        int first = dimensions;
        int end = first;
        List<Value> options = new ArrayList<>();
        for (Value option : law.options()) {
            dimensions = first;
            options.add(steer(option, uses, span));
            end = Math.max(end, dimensions);
        }
        dimensions = end;
        return new ChosenLaw(law.position(), options, law.span());
    }

    private Optional<Value> byQuantile(Value value, long uses) {
        if (!(value instanceof Law law) || !fits(1, uses) || !quantiles.isExact(law)) {
            return Optional.empty();
        }
        return quantiles.inverse(law).map(inversion -> inverted(law, inversion, take(1, uses)));
    }

    private static Value inverted(Law law, Inversion inversion, Dimensions own) {
        return new SteeredLaw(law, samplers -> {
            RowSampler uniforms = own.reader(samplers);
            return (rows, out, count) -> {
                uniforms.fill(rows, out, count);
                inversion.invert(out[0], count);
            };
        });
    }

    private Optional<Value> byRecipe(LawCall call, long uses, Span span) {
        Recipe recipe = recipes.computeIfAbsent(call, each -> each.recipe(quantiles::inverse))
                .orElse(null);
        if (recipe == null || !fits(recipe.uniforms(), uses)) {
            return Optional.empty();
        }
        LawCall withPriors = steerPriors(call, uses, span);
        Dimensions own = take(recipe.uniforms(), uses);
        LawCall steered = withPriors.replacing((parameter, argument) -> {
            int draws = recipe.draws().getOrDefault(parameter.name(), 0);
            return draws == 0 ? argument : steer(argument, Math.min(uses * draws, MAX_DIMENSIONS + 1L), span);
        });
        if (!recipe.rest().isEmpty()) {
            unsteered.add(recipe.rest() + " of " + call.family().name() + " at " + span.place());
        }
        return Optional.of(new SteeredLaw(
                call,
                samplers -> steered.sampler(samplers, rows -> recipe.sampler().apply(rows, own.reader(samplers)))));
    }

    private Optional<Value> byRow(LawCall call, long uses, Span span) {
        if (!fits(1, uses) || !quantiles.invertsEachRow(call)) {
            return Optional.empty();
        }
        LawCall steered = steerPriors(call, uses, span);
        Dimensions own = take(1, uses);
        return Optional.of(new SteeredLaw(call, samplers -> steered.inverting(samplers, own.reader(samplers))));
    }

    private LawCall steerPriors(LawCall call, long uses, Span span) {
        return call.replacing(
                (parameter, argument) -> LawCall.isPrior(parameter, argument) ? steer(argument, uses, span) : argument);
    }

    private Value leave(Value law, @Nullable LawCall call, Span span) {
        String name = call == null ? "" : call.family().name();
        String what = name.isEmpty() || span.text().startsWith(name) ? span.brief() : name + " in " + span.brief();
        unsteered.add(what + " at " + span.place());
        return law;
    }

    private boolean fits(int width, long uses) {
        return dimensions + width * uses <= MAX_DIMENSIONS;
    }

    private Dimensions take(int width, long uses) {
        Dimensions taken = new Dimensions(dimensions, width, (int) uses);
        dimensions = Math.toIntExact(dimensions + width * uses);
        return taken;
    }
}
