package org.alea.language.compile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.draw.Draw;
import org.alea.language.draw.Laws;
import org.alea.language.program.Column;
import org.alea.language.program.Keep;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.Span;
import org.alea.language.syntax.Statement;
import org.alea.language.term.Dependent;
import org.alea.language.term.RandomNumbers;
import org.jspecify.annotations.Nullable;

/** Carries out definitions, draws and conditions, in a scope that they change. */
final class Statements {
    private final Compilation compilation;
    private final Expressions expressions;
    private final Loops loops;
    private final Proposals proposals;
    private @Nullable Span firstDraw;
    private @Nullable Span firstGiven;

    Statements(Compilation compilation, Expressions expressions) {
        this.compilation = compilation;
        this.expressions = expressions;
        this.loops = new Loops(compilation, expressions, this);
        this.proposals = new Proposals(compilation, expressions, this);
    }

    Optional<Span> firstDraw() {
        return Optional.ofNullable(firstDraw);
    }

    Optional<Span> firstGiven() {
        return Optional.ofNullable(firstGiven);
    }

    /** Carries out any statement but {@code output}. */
    void run(Statement statement, Map<String, Value> scope) {
        Cancelled.check();
        try {
            if (statement instanceof Statement.Definition definition) {
                define(definition, null, scope);
            } else if (statement instanceof Statement.Proposed proposed) {
                define(proposed.draw(), proposed.proposal(), scope);
            } else if (statement instanceof Statement.For loop) {
                loops.run(loop, scope);
            } else if (statement instanceof Statement.Given given) {
                keep(expressions.evaluate(given.condition(), scope), given.span());
            } else {
                expressions.evaluate(((Statement.Bare) statement).value(), scope);
            }
        } catch (Mistake mistake) {
            throw statement.span().locate("", mistake);
        }
    }

    Value draw(Value law, Span span) {
        try {
            Shape shape = Laws.shape(law);
            RandomNumbers.checkSize(shape);
            compilation.widen(shape.size());
            firstDraw = firstDraw == null ? span : firstDraw;
            List<Column> columns = Dependent.columns(List.of(law));
            return RandomNumbers.of(
                    shape, compilation.graph.effect(new Draw(law, columns, span), columns, shape.size()));
        } catch (Mistake mistake) {
            throw span.locate("", mistake);
        }
    }

    private void define(Statement.Definition definition, @Nullable Expression proposal, Map<String, Value> scope) {
        Expression written = definition.value();
        Value value = written instanceof Expression.Lambda lambda
                ? expressions.closure(definition.name(), lambda, scope)
                : expressions.evaluate(written, scope);
        if (definition.mode() == Statement.Mode.DRAW
                || (definition.mode() == Statement.Mode.DRAW_IF_LAW && !RandomNumbers.isNumeric(value))) {
            Value law = expressions.lawIfNamed(value, written.span());
            if (!Laws.isLaw(law)) {
                throw written.span()
                        .mistakeAt("~ draws from a law, but was given " + law.kind(), "; name a value with =");
            }
            value = proposal == null
                    ? draw(law, written.span())
                    : proposals.draw(definition.name(), law, proposal, scope);
        } else if (proposal != null) {
            throw new Mistake(definition.name()
                    + " is set to a value and not drawn, so there is no support for a proposal to cover");
        }
        if (!definition.indices().isEmpty()) {
            Value whole = expressions.evaluate(new Expression.Name(definition.name(), definition.span()), scope);
            value = Vectors.replace(whole, expressions.evaluateAll(definition.indices(), scope), value);
        }
        scope.put(definition.name(), value);
    }

    private void keep(Value condition, Span span) {
        if (RandomNumbers.shape(Stretching.numeric(condition, "given")).rank() > 0) {
            throw new Mistake("given needs one condition, but this is " + condition.kind()
                    + "; min(...) is true when all are, and max(...) when any is");
        }
        if (condition instanceof Scalar fixed && fixed.value() == 0 && !loops.mayNotRun()) {
            throw new Mistake("the condition of given never holds");
        }
        firstGiven = firstGiven == null ? span : firstGiven;
        compilation.graph.effect(new Keep(span), RandomNumbers.columns(condition), 0);
    }
}
