package org.alea.language.draw;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.law.Distribution;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.api.value.Varying;
import org.alea.contracts.Completed;
import org.alea.contracts.Installed;
import org.alea.contracts.Inversion;
import org.alea.contracts.LawNumerics;
import org.alea.contracts.Steerable;
import org.alea.language.program.Column;
import org.alea.language.syntax.Span;
import org.alea.language.term.Dependent;
import org.alea.language.term.Ranges;
import org.jspecify.annotations.Nullable;

/** A family of laws with its arguments, which may be random, or laws in a number's place. */
public final class LawCall implements RandomLaw {
    public static final String INVERSION = "inversion";

    /**
     * Whether the laws that this thread makes serve one replication only. It is no parameter, since it must reach the
     * calls that a provider makes in turn, as that of a law defined in the model language does.
     */
    private static final ThreadLocal<Boolean> FOR_ONE_ROW = ThreadLocal.withInitial(() -> false);

    private final Installed<LawProvider> family;
    private final Map<String, Value> arguments;
    private final String method;
    private final Span span;
    private final boolean varies;
    private final @Nullable LawNumerics numerics;

    /** The arguments are of the right kinds, and in the order of the parameters. */
    public LawCall(
            Installed<LawProvider> family,
            Map<String, Value> arguments,
            String method,
            Span span,
            @Nullable LawNumerics numerics) {
        this.numerics = numerics;
        this.family = family;
        this.arguments = arguments;
        this.method = method;
        this.span = span;
        boolean any = false;
        for (Value argument : arguments.values()) {
            any |= argument.varies();
        }
        this.varies = any;
    }

    /** Checks all that is fixed, and gives a {@link Distribution} unless the law depends on the replication. */
    public Value resolve() {
        try {
            boolean hierarchical = false;
            for (Parameter parameter : family.description().parameters()) {
                Value argument = arguments.get(parameter.name());
                if (argument != null) {
                    Ranges.check(parameter, argument);
                    hierarchical |= isPrior(parameter, argument);
                }
            }
            if (varies) {
                return this;
            }
            if (hierarchical) {
                return shape().rank() == 0 ? new HierarchicalLaw(this, numerics) : Laws.single(this);
            }
            Distribution law = completed(family.made(family.provider().create(forProvider())));
            return invertsItself() ? inverted(law) : law;
        } catch (Mistake mistake) {
            throw locate(mistake);
        }
    }

    @Override
    public boolean varies() {
        return varies;
    }

    @Override
    public Shape shape() {
        try {
            return family.provider().shape(forProvider());
        } catch (Mistake mistake) {
            throw locate(mistake);
        }
    }

    @Override
    public void collect(Set<Column> columns) {
        columns.addAll(Dependent.columns(arguments.values()));
    }

    @Override
    public Value at(ToDoubleFunction<Column> row) {
        return with((parameter, argument) -> Dependent.fix(argument, row));
    }

    /** The law once each law in a number's place has been drawn. */
    Value withDrawn(UnaryOperator<Value> draw) {
        return with((parameter, argument) -> isPrior(parameter, argument) ? draw.apply(argument) : argument);
    }

    /** The law with each argument replaced. */
    public Value with(BiFunction<Parameter, Value, Value> replace) {
        Boolean before = FOR_ONE_ROW.get();
        FOR_ONE_ROW.set(true);
        try {
            return replacing(replace).resolve();
        } finally {
            FOR_ONE_ROW.set(before);
        }
    }

    @Override
    public RowSampler sampler(RowSamplers samplers) {
        return sampler(samplers, rows -> {
            Optional<RowSampler> fast =
                    invertsItself() ? Optional.empty() : family.provider().rowSampler(forProvider(), rows);
            return fast.orElseGet(() -> new LawPerRow(this, rows, samplers, null));
        });
    }

    /** Takes the quantile of each row's law at the row's uniform. */
    public RowSampler inverting(RowSamplers samplers, RowSampler uniforms) {
        return sampler(samplers, rows -> new LawPerRow(this, rows, samplers, uniforms));
    }

    /** The sampler that {@code maker} makes from the arguments, with this call's name and place on its mistakes. */
    public RowSampler sampler(RowSamplers samplers, Function<Rows, RowSampler> maker) {
        RowSampler sampler;
        try {
            sampler = maker.apply(new ArgumentRows(this, samplers));
        } catch (Mistake mistake) {
            throw locate(mistake);
        }
        return (rows, out, count) -> {
            try {
                sampler.fill(rows, out, count);
            } catch (Mistake mistake) {
                throw locate(mistake);
            }
        };
    }

    public Installed<LawProvider> family() {
        return family;
    }

    /** The family's own way from uniforms to draws, if it has one. */
    public Optional<Steerable.Recipe> recipe(Function<Law, Optional<Inversion>> inverses) {
        try {
            return family.provider() instanceof Steerable steerable
                    ? steerable.recipe(forProvider(), inverses)
                    : Optional.empty();
        } catch (Mistake mistake) {
            throw locate(mistake);
        }
    }

    /** The call with each argument replaced, and nothing made or checked. */
    public LawCall replacing(BiFunction<Parameter, Value, Value> replace) {
        return new LawCall(family, map(replace), method, span, numerics);
    }

    public List<Parameter> parameters() {
        return family.description().parameters().stream()
                .filter(parameter -> arguments.containsKey(parameter.name()))
                .toList();
    }

    public Value argument(String name) {
        return Objects.requireNonNull(arguments.get(name), name);
    }

    public static boolean isPrior(Parameter parameter, Value argument) {
        return Ranges.takesNumbers(parameter) && Laws.isLaw(argument);
    }

    private Map<String, Value> map(BiFunction<Parameter, Value, Value> replace) {
        Map<String, Value> replaced = new LinkedHashMap<>();
        for (Parameter parameter : family.description().parameters()) {
            Value argument = arguments.get(parameter.name());
            if (argument != null) {
                replaced.put(parameter.name(), replace.apply(parameter, argument));
            }
        }
        return replaced;
    }

    private Arguments forProvider() {
        Map<String, Value> seen = map((parameter, argument) -> isPrior(parameter, argument)
                ? new Varying(Laws.shape(argument))
                : Placeholders.of(parameter, argument));
        List<Description.Method> methods = family.description().methods();
        return new Arguments(
                seen,
                !invertsItself()
                        ? method
                        : methods.isEmpty() ? "" : methods.get(0).name());
    }

    /** Whether inversion was asked for, and is left to Alea. */
    private boolean invertsItself() {
        return method.equals(INVERSION)
                && family.description().methods().stream()
                        .noneMatch(each -> each.name().equals(INVERSION));
    }

    private Distribution completed(Distribution made) {
        if (numerics == null
                || !(made instanceof Law law)
                || law instanceof Completed
                || law instanceof HierarchicalLaw
                || law instanceof PointLaw) {
            return made;
        }
        return FOR_ONE_ROW.get() ? numerics.completeForOneRow(law) : numerics.complete(law);
    }

    private static Distribution inverted(Distribution distribution) {
        if (distribution instanceof Law law) {
            return new InvertedLaw(law);
        }
        throw new Mistake("the method inversion needs a quantile, which a law of vectors has not");
    }

    private Mistake locate(Mistake mistake) {
        return span.locate(family.name(), mistake);
    }
}
