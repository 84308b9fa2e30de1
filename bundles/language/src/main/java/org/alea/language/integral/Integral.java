package org.alea.language.integral;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Scalar;
import org.alea.api.value.Value;
import org.alea.contracts.Region;
import org.alea.language.draw.Laws;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.Span;
import org.alea.language.syntax.Statement;
import org.alea.language.term.RandomNumbers;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites an integrand as the model whose mean is its integral: each variable is drawn from a {@link ReferenceLaw}, and
 * each output is divided by the density of the point. The names that it adds hold a space, so no model can use them.
 */
public final class Integral {
    private static final String FROM = "the first bound";
    private static final String TO = "the second bound";
    private static final String VOLUME = "the volume";
    private static final String SPENT = "in a spent tail";
    private static final String INTEGRAND = "the integrand";
    private static final String UNNAMED = "result";

    private final Region region;
    private final List<Variable> variables;
    private final List<Statement> model = new ArrayList<>();
    private final List<Expression.Argument> integrands = new ArrayList<>();

    private Integral(Region region) {
        this.region = region;
        this.variables = region.ranges().stream().map(Variable::read).toList();
    }

    /**
     * The statements of the model.
     *
     * @param integrand with all that it reports named in {@code output} statements
     * @param known tells the names of constants, functions and laws
     */
    public static List<Statement> asModel(List<Statement> integrand, Region region, Predicate<String> known) {
        return new Integral(region).rewrite(integrand, known);
    }

    private List<Statement> rewrite(List<Statement> integrand, Predicate<String> known) {
        Scoping scoping = new Scoping(integrand, variables);
        scoping.check(known);
        Span start = integrand.get(0).span();
        define(VOLUME, new Expression.Literal(Scalar.of(1), start));
        define(SPENT, new Expression.Literal(Scalar.of(0), start));
        int done = 0;
        for (int i = 0; i < variables.size(); i++) {
            int place = scoping.place(variables.get(i), done);
            integrand.subList(done, place).forEach(this::carry);
            done = place;
            draw(i);
        }
        integrand.subList(done, integrand.size()).forEach(this::carry);
        for (Expression.Argument each : integrands) {
            Span span = each.value().span();
            report(each.name(), computed(Volumes::term, span, each.value(), name(VOLUME, span), name(SPENT, span)));
        }
        if (region.reportsPoint()) {
            variables.forEach(variable -> report(variable.name(), name(variable.name(), variable.span())));
        }
        return model;
    }

    private void draw(int position) {
        Variable variable = variables.get(position);
        Span span = variable.span();
        define(FROM, bound(variable.from()));
        define(TO, bound(variable.to()));
        Expression from = name(FROM, span);
        Expression to = name(TO, span);
        Expression low = new Expression.Derived(
                List.of(from, to),
                (bounds, assembly) -> {
                    if (bounds.get(0) instanceof Scalar a
                            && bounds.get(1) instanceof Scalar b
                            && a.value() == b.value()) {
                        assembly.warn(new Warning(
                                "empty-range",
                                "The range " + span.brief() + " is empty, so the integral is exactly 0."));
                    }
                    return assembly.compute(Volumes::low, bounds);
                },
                span);
        Expression law = new Expression.Invocation(
                new Expression.Literal(ReferenceFamily.CALLABLE, span),
                List.of(
                        new Expression.Argument(null, low),
                        new Expression.Argument(null, computed(Volumes::high, span, from, to))),
                span);
        model.add(new Statement.Definition(variable.name(), List.of(), Statement.Mode.DRAW, law, span));
        Expression x = name(variable.name(), span);
        define(VOLUME, computed(Volumes::extended, span, from, to, x, name(VOLUME, span)));
        for (Region.Tail tail : region.spentTails()) {
            if (tail.variable() == position) {
                define(SPENT, computed(Volumes.spent(tail), span, from, to, x, name(SPENT, span)));
            }
        }
    }

    /** An output is set aside until the volume is known, and drawn first if it is a law. */
    private void carry(Statement statement) {
        if (!(statement instanceof Statement.Output output)) {
            model.add(statement);
            return;
        }
        for (Expression.Argument item : output.items()) {
            Expression value = item.value();
            String held = INTEGRAND + " " + (integrands.size() + 1);
            model.add(new Statement.Definition(
                    held, List.of(), Statement.Mode.DRAW_IF_LAW, numeric(value), value.span()));
            integrands.add(new Expression.Argument(title(item), name(held, value.span())));
        }
    }

    private String title(Expression.Argument item) {
        if (item.name() != null) {
            return item.name();
        }
        return item.value() instanceof Expression.Name own
                        && variables.stream()
                                .noneMatch(variable -> variable.name().equals(own.name()))
                ? own.name()
                : UNNAMED;
    }

    private static Expression numeric(Expression integrand) {
        return new Expression.Derived(
                List.of(integrand),
                (values, assembly) -> {
                    Value value = values.get(0);
                    if (!RandomNumbers.isNumeric(value) && !Laws.isLaw(value)) {
                        throw new Mistake("the integrand must be a number or a vector, such as sin(x), but this is "
                                + value.kind());
                    }
                    return value;
                },
                integrand.span());
    }

    private static Expression bound(Expression written) {
        return new Expression.Derived(
                List.of(written),
                (values, assembly) -> {
                    Value value = values.get(0);
                    if (!RandomNumbers.isNumeric(value)
                            || RandomNumbers.shape(value).rank() > 0) {
                        throw new Mistake("a bound must be one number, but this is " + value.kind());
                    }
                    if (value instanceof Scalar fixed && Double.isNaN(fixed.value())) {
                        throw new Mistake("a bound must be a number, inf or -inf, but this is NaN");
                    }
                    return value;
                },
                written.span());
    }

    private static Expression computed(BlockFunction kernel, Span span, Expression... parts) {
        return new Expression.Derived(List.of(parts), (values, assembly) -> assembly.compute(kernel, values), span);
    }

    private static Expression name(String name, Span span) {
        return new Expression.Name(name, span);
    }

    private void define(String name, Expression value) {
        model.add(new Statement.Definition(name, List.of(), Statement.Mode.NAME, value, value.span()));
    }

    private void report(@Nullable String name, Expression value) {
        model.add(new Statement.Output(List.of(new Expression.Argument(name, value)), value.span()));
    }
}
